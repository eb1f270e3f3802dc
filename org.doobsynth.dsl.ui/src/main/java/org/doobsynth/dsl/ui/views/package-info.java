/** The views, which follow the active editor, and the cards that they make of its report. */
@NullMarked
package org.doobsynth.dsl.ui.views;

import org.jspecify.annotations.NullMarked;
