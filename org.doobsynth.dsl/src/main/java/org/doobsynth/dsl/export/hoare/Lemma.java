package org.doobsynth.dsl.export.hoare;

/** An {@link ExitClaim} in typed terms. */
record Lemma(String name, String title, int loop, Term condition, Term guess) {}
