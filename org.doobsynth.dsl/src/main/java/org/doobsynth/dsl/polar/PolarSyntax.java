package org.doobsynth.dsl.polar;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.doobsynth.dsl.polar.parser.antlr.internal.InternalPolarLexer;
import org.doobsynth.dsl.syntax.Parse;
import org.doobsynth.dsl.syntax.PlainCharacters;
import org.doobsynth.dsl.syntax.Slips;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Token.Kind;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Problem;

/** The tokens of .prob text, and its syntax errors in plain words. */
public final class PolarSyntax {
    private static final List<String> RESERVED =
            List.of("types", "while", "if", "elif", "else", "end", "true", "false");

    private PolarSyntax() {}

    public static Tokens tokens(String text) {
        InternalPolarLexer lexer = new InternalPolarLexer(new PlainCharacters(text));
        return new Tokens(Token.read(lexer, text, PolarSyntax::kind, RESERVED), text.length());
    }

    private static Kind kind(int type) {
        return switch (type) {
            case InternalPolarLexer.RULE_ID -> Kind.NAME;
            case InternalPolarLexer.RULE_NUMBER -> Kind.NUMBER;
            case InternalPolarLexer.RULE_COMMENT -> Kind.COMMENT;
            case InternalPolarLexer.RULE_NEWLINE -> Kind.NEWLINE;
            case InternalPolarLexer.RULE_WS -> Kind.SPACE;
            case InternalPolarLexer.RULE_OTHER -> Kind.INVALID;
            default -> Kind.SYMBOL;
        };
    }

    static Problem explain(Tokens tokens, Parse.Failure failure) {
        int at = failure.index(tokens);
        int start = at;
        while (start > 0 && tokens.get(start - 1).kind() != Kind.NEWLINE) {
            start--;
        }
        return at == start ? atLineStart(tokens, at) : inLine(tokens, tokens.get(start), at);
    }

    private static Problem atLineStart(Tokens tokens, int at) {
        Deque<Token> open = new ArrayDeque<>();
        Optional<Token> last = Optional.empty();
        boolean looped = false;
        for (int i = 0; i < at; i++) {
            Token earlier = tokens.get(i);
            if (earlier.is("while", "if", "types")) {
                open.push(earlier);
            } else if (earlier.is("end")) {
                open.poll();
            }
            looped |= earlier.is("while");
            last = earlier.kind() == Kind.NEWLINE ? last : Optional.of(earlier);
        }
        Token token = tokens.get(at);
        if (token.kind() == Kind.EDGE) {
            return open.isEmpty()
                    ? last.orElse(tokens.get(-1))
                            .problem(Code.SYNTAX, "A .prob file must end with one 'while' loop, and this has none.")
                    : open.element()
                            .problem(Code.UNCLOSED, "This " + open.element().quoted() + " has no matching 'end'.");
        } else if (token.is("while") && looped) {
            return token.problem(Code.SYNTAX, "A .prob file has exactly one loop. A .doob file may have more.");
        } else if (looped && open.isEmpty()) {
            return token.problem(Code.SYNTAX, "Nothing may follow the loop of a .prob file.");
        } else if (last.filter(colon -> colon.is(":")).isPresent() && token.kind() == Kind.KEYWORD) {
            return token.problem(
                    Code.SYNTAX,
                    "The block before this " + token.quoted() + " is empty, which .prob files do not allow.");
        }
        return token.kind() == Kind.INVALID
                ? Slips.unknownCharacter(token)
                : token.problem(Code.SYNTAX, "A line cannot begin with " + token.quoted() + " here.");
    }

    private static Problem inLine(Tokens tokens, Token first, int at) {
        Token previous = tokens.get(at - 1);
        Token token = tokens.get(at);
        boolean lineEnds = token.kind() == Kind.NEWLINE || token.kind() == Kind.EDGE;
        if (token.is("!") && tokens.get(at + 1).is("=")) {
            return token.problem(Code.WRONG_OPERATOR, "A .prob file has no '!=': write '!(a == b)'.");
        } else if (token.is("^")) {
            return token.problem(Code.WRONG_OPERATOR, "A .prob file has no '^': write '**'.")
                    .replacedBy("**");
        } else if (token.is(":") && tokens.get(at + 1).is("=")) {
            return token.problem(Code.WRONG_OPERATOR, "A .prob file has no ':=': write '='.")
                    .with(Fix.replace(token.offset(), tokens.get(at + 1).end() - token.offset(), "="));
        } else if (token.kind() == Kind.INVALID && token.length() == 1) {
            return Slips.unknownCharacter(token);
        } else if (token.kind() == Kind.INVALID) {
            return token.problem(
                    Code.SYNTAX, token.quoted() + " begins a number with an exponent. For a product, write '*'.");
        } else if (first.isName() && RESERVED.contains(first.text().toLowerCase(Locale.ROOT))) {
            return first.problem(Code.MISSPELT_KEYWORD, "Keywords are in lower case, unlike " + first.quoted() + ".")
                    .replacedBy(first.text().toLowerCase(Locale.ROOT));
        } else if (lineEnds && previous.is(":")) {
            return first.problem(Code.UNCLOSED, "This " + first.quoted() + " has no body and no 'end'.");
        } else if (lineEnds
                && first.is("while", "if", "elif", "else")
                && (previous.endsOperand() || previous.is("else"))) {
            return previous.problem(Code.SYNTAX, "This line must close its brackets and end with ':'.");
        } else if (token.kind() == Kind.EDGE && (previous.endsOperand() || previous.is("}", "end"))) {
            return atLineStart(tokens, at);
        }
        return Slips.decimalComma(tokens, at).orElseGet(() -> (lineEnds ? previous : token)
                .problem(Code.SYNTAX, "Did not expect " + token.quoted() + " after " + previous.quoted() + "."));
    }
}
