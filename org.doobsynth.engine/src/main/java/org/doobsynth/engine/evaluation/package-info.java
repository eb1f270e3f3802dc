/** Answers at a point: formulas with values for their parameters, exactly and as decimals. */
@NullMarked
package org.doobsynth.engine.evaluation;

import org.jspecify.annotations.NullMarked;
