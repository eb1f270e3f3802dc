/** Writes a program and its report for other tools, and has outside provers check the hints. */
@NullMarked
package org.doobsynth.dsl.export;

import org.jspecify.annotations.NullMarked;
