/** The entry point of the mathematics: a program in the IR goes in, and a report comes out. */
@NullMarked
package org.doobsynth.engine;

import org.jspecify.annotations.NullMarked;
