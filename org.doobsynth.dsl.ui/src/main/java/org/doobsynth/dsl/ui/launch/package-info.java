/** Run As > Doob Analysis: the launch configuration, its tab, and the report in the Console. */
@NullMarked
package org.doobsynth.dsl.ui.launch;

import org.jspecify.annotations.NullMarked;
