/** One loop from one entry state, as control states and the random moves between them. */
@NullMarked
package org.doobsynth.engine.chart;

import org.jspecify.annotations.NullMarked;
