/** Bounds on a mean where no martingale meets the query exactly. */
@NullMarked
package org.doobsynth.engine.bounds;

import org.jspecify.annotations.NullMarked;
