/** The editor: Eclipse's text editor, over the language services that the language server uses too. */
@NullMarked
package org.doobsynth.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;
