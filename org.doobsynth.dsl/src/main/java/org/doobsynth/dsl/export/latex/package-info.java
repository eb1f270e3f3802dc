/** Formulas and reports as LaTeX that needs no package. */
@NullMarked
package org.doobsynth.dsl.export.latex;

import org.jspecify.annotations.NullMarked;
