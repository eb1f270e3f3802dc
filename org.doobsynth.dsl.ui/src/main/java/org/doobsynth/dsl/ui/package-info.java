/** The Eclipse plug-in: its life cycle, perspective, colours, icons and preferences. */
@NullMarked
package org.doobsynth.dsl.ui;

import org.jspecify.annotations.NullMarked;
