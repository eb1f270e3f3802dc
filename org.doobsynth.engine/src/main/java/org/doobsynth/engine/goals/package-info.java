/** Answers the goals of a program, and words what was found for the report. */
@NullMarked
package org.doobsynth.engine.goals;

import org.jspecify.annotations.NullMarked;
