/** What each name refers to. */
@NullMarked
package org.doobsynth.dsl.scoping;

import org.jspecify.annotations.NullMarked;
