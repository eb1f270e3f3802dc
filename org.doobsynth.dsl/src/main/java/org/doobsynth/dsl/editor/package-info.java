/** What an editor offers, with no user interface of its own. Half-typed text is its everyday input. */
@NullMarked
package org.doobsynth.dsl.editor;

import org.jspecify.annotations.NullMarked;
