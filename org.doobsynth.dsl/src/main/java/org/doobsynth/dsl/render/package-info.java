/** Reports as lines of styled text, for a terminal or a console. */
@NullMarked
package org.doobsynth.dsl.render;

import org.jspecify.annotations.NullMarked;
