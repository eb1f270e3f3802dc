/** Runs programs exactly, on numbers. It shares no code with the symbolic stages, so its runs are real evidence. */
@NullMarked
package org.doobsynth.engine.interpreter;

import org.jspecify.annotations.NullMarked;
