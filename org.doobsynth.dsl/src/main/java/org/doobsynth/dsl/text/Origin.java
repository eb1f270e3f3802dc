package org.doobsynth.dsl.text;

import org.doobsynth.engine.ir.Span;

/** Says where in the user's file a stretch of the parsed text came from. The two differ for a converted file. */
@FunctionalInterface
public interface Origin {
    Span of(int offset, int length);
}
