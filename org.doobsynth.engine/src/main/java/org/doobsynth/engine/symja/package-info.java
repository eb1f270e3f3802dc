/** The arithmetic of the second check. Symja is used here alone, and nothing of the solver's algebra is. */
@NullMarked
package org.doobsynth.engine.symja;

import org.jspecify.annotations.NullMarked;
