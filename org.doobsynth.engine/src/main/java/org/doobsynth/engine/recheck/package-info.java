/** The second check: it runs the IR by itself, and takes from the solver only certificates, which it verifies. */
@NullMarked
package org.doobsynth.engine.recheck;

import org.jspecify.annotations.NullMarked;
