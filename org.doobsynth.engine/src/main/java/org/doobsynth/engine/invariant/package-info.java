/** The states that loops can reach: control states by enumeration, and checked invariants of the other variables. */
@NullMarked
package org.doobsynth.engine.invariant;

import org.jspecify.annotations.NullMarked;
