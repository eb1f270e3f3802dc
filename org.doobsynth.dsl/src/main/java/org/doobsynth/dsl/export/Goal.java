package org.doobsynth.dsl.export;

import org.doobsynth.engine.ir.Span;

/**
 * What an exported file asks a prover to prove: a hint, or the exit facts of a loop.
 *
 * @param name what the file calls it
 * @param span the hint, or the loop
 */
public record Goal(String name, Span span, String text) {}
