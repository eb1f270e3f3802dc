/** Analyses in the background, and what they found about the text of each open editor. */
@NullMarked
package org.doobsynth.dsl.ui.analysis;

import org.jspecify.annotations.NullMarked;
