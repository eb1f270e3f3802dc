/** Polar's .prob language, which is read by converting it to .doob text. */
@NullMarked
package org.doobsynth.dsl.polar;

import org.jspecify.annotations.NullMarked;
