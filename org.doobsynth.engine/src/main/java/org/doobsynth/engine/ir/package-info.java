/** The recurrence IR: programs over scalar variables, and the expressions of programs and answers. */
@NullMarked
package org.doobsynth.engine.ir;

import org.jspecify.annotations.NullMarked;
