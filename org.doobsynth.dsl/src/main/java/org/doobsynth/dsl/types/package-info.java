/** The types and constant values of expressions, and the built-in laws and functions. */
@NullMarked
package org.doobsynth.dsl.types;

import org.jspecify.annotations.NullMarked;
