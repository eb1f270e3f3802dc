/** What is set when: reads before writes, and the history that each loop starts with. */
@NullMarked
package org.doobsynth.dsl.flow;

import org.jspecify.annotations.NullMarked;
