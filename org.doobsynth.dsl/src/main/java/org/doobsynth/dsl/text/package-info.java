/** Source text: its decoding, places in it, faults in it and changes to it. */
@NullMarked
package org.doobsynth.dsl.text;

import org.jspecify.annotations.NullMarked;
