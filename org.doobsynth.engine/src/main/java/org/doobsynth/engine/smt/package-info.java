/** Decides formulas. Z3 is used here alone. */
@NullMarked
package org.doobsynth.engine.smt;

import org.jspecify.annotations.NullMarked;
