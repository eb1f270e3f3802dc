/** Measures speed and memory, beside a baseline if one is given. */
@NullMarked
package org.doobsynth.benchmarks;

import org.jspecify.annotations.NullMarked;
