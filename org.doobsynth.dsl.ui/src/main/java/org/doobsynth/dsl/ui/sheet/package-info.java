/** A scrolling list of cards that mix words with typeset mathematics. It knows nothing of what the cards say. */
@NullMarked
package org.doobsynth.dsl.ui.sheet;

import org.jspecify.annotations.NullMarked;
