/** The language server: the editor services and the answers, in the protocol's terms. */
@NullMarked
package org.doobsynth.cli.lsp;

import org.jspecify.annotations.NullMarked;
