/** Exact arithmetic: polynomials, rational functions, and sparse linear systems over them. Rings is used here alone. */
@NullMarked
package org.doobsynth.engine.algebra;

import org.jspecify.annotations.NullMarked;
