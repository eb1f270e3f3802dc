/** The command line: one class for each subcommand, and what they share. */
@NullMarked
package org.doobsynth.cli;

import org.jspecify.annotations.NullMarked;
