/** Analyses that always come back with a report, whatever happens inside them. */
@NullMarked
package org.doobsynth.dsl.supervision;

import org.jspecify.annotations.NullMarked;
