package org.doobsynth.dsl.syntax;

import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.nodemodel.INode;
import org.jspecify.annotations.Nullable;

/** Puts names, numbers and words into the model in their plain form. */
public final class PlainValues implements IValueConverterService {
    @Override
    public Object toValue(@Nullable String text, String rule, @Nullable INode node) {
        return text == null ? "" : PlainCharacters.of(text);
    }

    @Override
    public String toString(Object value, String rule) {
        return value.toString();
    }
}
