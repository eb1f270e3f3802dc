package org.doobsynth.dsl.syntax;

import java.io.Reader;
import org.doobsynth.dsl.parser.antlr.DoobParser;
import org.eclipse.xtext.parser.IParseResult;

/** The generated parser, reading {@link PlainCharacters}. */
public final class PlainDoobParser extends DoobParser {
    @Override
    public IParseResult doParse(Reader reader) {
        return parse(getDefaultRuleName(), PlainCharacters.read(reader));
    }
}
