/** The forms of the optional stopping theorem, one to a file, each with its premises. */
@NullMarked
package org.doobsynth.engine.stopping;

import org.jspecify.annotations.NullMarked;
