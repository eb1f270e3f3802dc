/** The one solver: the combination of some seeds that has no drift, and equals the query wherever the loop exits. */
@NullMarked
package org.doobsynth.engine.martingale;

import org.jspecify.annotations.NullMarked;
