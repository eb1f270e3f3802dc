/** A loop as a linear map: from a function of its exit state to that function's mean, given its entry state. */
@NullMarked
package org.doobsynth.engine.summary;

import org.jspecify.annotations.NullMarked;
