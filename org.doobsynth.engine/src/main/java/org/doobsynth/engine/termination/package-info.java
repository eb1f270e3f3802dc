/** The arguments that a loop ends, one to a file, and the argument that its mean time is infinite. */
@NullMarked
package org.doobsynth.engine.termination;

import org.jspecify.annotations.NullMarked;
