/** What can be read off a program's text: its loops' continuations, the variables that matter, and its conditions. */
@NullMarked
package org.doobsynth.engine.flow;

import org.jspecify.annotations.NullMarked;
