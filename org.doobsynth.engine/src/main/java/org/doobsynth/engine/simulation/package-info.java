/** Runs programs with random samples, to estimate what the analysis proves and what it cannot. */
@NullMarked
package org.doobsynth.engine.simulation;

import org.jspecify.annotations.NullMarked;
