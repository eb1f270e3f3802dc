/** The DoobSynth application: Eclipse's IDE with our perspective, the examples, and files from the command line. */
@NullMarked
package org.doobsynth.product;

import org.jspecify.annotations.NullMarked;
