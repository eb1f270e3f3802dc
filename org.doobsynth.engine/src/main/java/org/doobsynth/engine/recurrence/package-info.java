/** Symbolic execution: a block becomes paths, each a condition, a probability, some draws and a new state. */
@NullMarked
package org.doobsynth.engine.recurrence;

import org.jspecify.annotations.NullMarked;
