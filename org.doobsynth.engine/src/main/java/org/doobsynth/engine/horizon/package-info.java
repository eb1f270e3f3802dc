/** Means after a given number of iterations, from the matrix of "one step if the guard holds, else stay". */
@NullMarked
package org.doobsynth.engine.horizon;

import org.jspecify.annotations.NullMarked;
