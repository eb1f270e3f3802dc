/** Programs as workspace files: their encoding, their problem markers, and links to those that lie elsewhere. */
@NullMarked
package org.doobsynth.dsl.ui.workspace;

import org.jspecify.annotations.NullMarked;
