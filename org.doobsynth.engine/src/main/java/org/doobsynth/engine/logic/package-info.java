/** Conditions on rational functions, functions defined by cases, and their translation from and to the IR. */
@NullMarked
package org.doobsynth.engine.logic;

import org.jspecify.annotations.NullMarked;
