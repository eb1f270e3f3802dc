/** The front end: {@link org.doobsynth.dsl.Frontend} takes a source text to the engine's IR and report. */
@NullMarked
package org.doobsynth.dsl;

import org.jspecify.annotations.NullMarked;
