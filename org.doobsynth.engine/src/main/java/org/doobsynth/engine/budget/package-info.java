/** Time limits, cancellation and the refusal of work that is too large. */
@NullMarked
package org.doobsynth.engine.budget;

import org.jspecify.annotations.NullMarked;
