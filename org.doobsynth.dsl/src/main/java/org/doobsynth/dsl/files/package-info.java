/** Output files that are never left half written. */
@NullMarked
package org.doobsynth.dsl.files;

import org.jspecify.annotations.NullMarked;
