/** From text to the EMF model, with syntax errors in plain words. */
@NullMarked
package org.doobsynth.dsl.syntax;

import org.jspecify.annotations.NullMarked;
