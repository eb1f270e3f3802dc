/** What an analysis found, as immutable values with source positions. Front ends only render these. */
@NullMarked
package org.doobsynth.engine.report;

import org.jspecify.annotations.NullMarked;
