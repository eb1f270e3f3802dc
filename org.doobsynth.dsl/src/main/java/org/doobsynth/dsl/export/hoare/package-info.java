/** Hints as Hoare triples, in the languages of EasyCrypt and Why3. */
@NullMarked
package org.doobsynth.dsl.export.hoare;

import org.jspecify.annotations.NullMarked;
