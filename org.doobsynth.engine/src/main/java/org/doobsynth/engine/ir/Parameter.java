package org.doobsynth.engine.ir;

/** A symbolic constant. */
public record Parameter(String name, Domain domain, Span span) {}
