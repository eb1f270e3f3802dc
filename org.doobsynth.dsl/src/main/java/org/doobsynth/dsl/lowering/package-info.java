/** From a valid EMF model to the engine's IR. */
@NullMarked
package org.doobsynth.dsl.lowering;

import org.jspecify.annotations.NullMarked;
