package org.doobsynth.dsl.polar;

import java.io.Reader;
import org.doobsynth.dsl.polar.parser.antlr.PolarParser;
import org.doobsynth.dsl.syntax.PlainCharacters;
import org.eclipse.xtext.parser.IParseResult;

/** The generated parser, reading {@link PlainCharacters}. */
public final class PlainPolarParser extends PolarParser {
    @Override
    public IParseResult doParse(Reader reader) {
        return parse(getDefaultRuleName(), PlainCharacters.read(reader));
    }
}
