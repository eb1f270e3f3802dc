/** The families of seeds, and the order in which the solver is given them. */
@NullMarked
package org.doobsynth.engine.seeds;

import org.jspecify.annotations.NullMarked;
