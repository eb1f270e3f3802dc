/** The public Java API: a program goes in, as text or as a file, and a report comes out. */
@NullMarked
package org.doobsynth.dsl.api;

import org.jspecify.annotations.NullMarked;
