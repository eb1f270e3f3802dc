/** Commands that make a file: a new program, an export, or a conversion from Polar. */
@NullMarked
package org.doobsynth.dsl.ui.commands;

import org.jspecify.annotations.NullMarked;
