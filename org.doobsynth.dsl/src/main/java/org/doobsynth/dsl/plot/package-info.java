/** Pictures of a simulation beside what is proved, drawn with XChart. */
@NullMarked
package org.doobsynth.dsl.plot;

import org.jspecify.annotations.NullMarked;
