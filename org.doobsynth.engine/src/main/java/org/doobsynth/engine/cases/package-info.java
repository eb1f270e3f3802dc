/** Splitting the values of the constants into cases, and reasoning within one region of the states. */
@NullMarked
package org.doobsynth.engine.cases;

import org.jspecify.annotations.NullMarked;
