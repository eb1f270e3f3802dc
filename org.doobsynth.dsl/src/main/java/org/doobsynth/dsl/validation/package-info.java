/** The rules that a program must keep, one validator a subject. */
@NullMarked
package org.doobsynth.dsl.validation;

import org.jspecify.annotations.NullMarked;
