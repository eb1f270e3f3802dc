/** Decides what must hold of every run: hints, invariants, and the conditions that statements need. */
@NullMarked
package org.doobsynth.engine.checks;

import org.jspecify.annotations.NullMarked;
