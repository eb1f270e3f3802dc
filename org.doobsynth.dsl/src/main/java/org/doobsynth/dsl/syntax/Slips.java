package org.doobsynth.dsl.syntax;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Problem;

/** Habits from other languages and from paper, each with its cause and its cure. */
public final class Slips {
    private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
    private static final Map<String, String> OPERATORS =
            Map.of("**", "^", "<>", "!=", "/=", "!=", "=<", "<=", "=>", "==>", "->", "==>", "===", "==", "!==", "!=");
    private static final Map<String, String> CHARACTERS =
            Map.of("~", "~~", "&", "&&", "|", "||", "#", "//", "→", "==>");

    private static final int ESCAPE = 0x1B;
    private static final int REPLACEMENT = 0xFFFD;

    private Slips() {}

    /** An operator of another language, which the lexer has taken for two of ours. */
    static Optional<Problem> wrongOperator(Tokens tokens, int at) {
        Token left = tokens.get(at - 1);
        Token right = tokens.get(at);
        String written = left.text() + right.text();
        return Optional.ofNullable(OPERATORS.get(written))
                .filter(ours -> left.touches(right))
                .map(ours -> new Problem(
                                Code.WRONG_OPERATOR,
                                left.offset(),
                                right.end() - left.offset(),
                                "There is no '" + written + "': write '" + ours + "'.")
                        .replacedBy(ours));
    }

    static Optional<Problem> strayCharacter(Token token) {
        String text = token.text();
        if (token.kind() != Token.Kind.INVALID) {
            return Optional.empty();
        } else if (text.startsWith("/*")) {
            return Optional.of(
                    new Problem(Code.UNCLOSED, token.offset(), 2, "This comment is never closed with '*/'."));
        } else if (text.startsWith("\"")) {
            return Optional.of(token.problem(Code.UNCLOSED, "This word has no closing quote on its line."));
        } else if (text.startsWith("'")) {
            return Optional.of(token.problem(
                    Code.UNEXPECTED_CHARACTER, "A name cannot hold an apostrophe, and a word goes in double quotes."));
        } else if (text.endsWith(".") && text.length() > 1) {
            return Optional.of(token.problem(Code.SYNTAX, "A decimal point needs a digit after it."));
        }
        String ours = text.length() == 1 && SUPERSCRIPTS.contains(text)
                ? "^" + SUPERSCRIPTS.indexOf(text)
                : CHARACTERS.get(text);
        return Optional.of(
                ours == null
                        ? unknownCharacter(token)
                        : token.problem(
                                        Code.WRONG_OPERATOR,
                                        "There is no " + token.quoted() + ": write '" + ours + "'.")
                                .replacedBy(ours));
    }

    public static Problem unknownCharacter(Token token) {
        int point = token.text().codePointAt(0);
        boolean printable = !Character.isISOControl(point) && Character.getType(point) != Character.SURROGATE;
        String shown = printable ? "'" + Character.toString(point) + "' " : "";
        return token.problem(
                Code.UNEXPECTED_CHARACTER,
                String.format(
                        Locale.ROOT, "The character %s(U+%04X) has no meaning here.%s", shown, point, cause(point)));
    }

    /** Text in a code page that we do not know, read as Windows-1252, turns into these symbols. */
    private static String cause(int point) {
        if (point == ESCAPE) {
            return " It starts a terminal's colour code: copy the program as plain text.";
        }
        boolean garbled = point == REPLACEMENT || (point > '~' && point <= 'ÿ');
        return garbled ? " If you did not write it, the file is in another encoding: save it as UTF-8." : "";
    }

    /** The problem of a comma at this index that has digits hard against both its sides. */
    public static Optional<Problem> decimalComma(Tokens tokens, int at) {
        Token whole = tokens.get(at - 1);
        Token comma = tokens.get(at);
        Token fraction = tokens.get(at + 1);
        if (!comma.is(",")
                || !whole.touches(comma)
                || !comma.touches(fraction)
                || !isDigits(whole)
                || !isDigits(fraction)) {
            return Optional.empty();
        }
        String decimal = whole.text() + "." + fraction.text();
        String grouped = whole.text() + fraction.text();
        boolean thousands = fraction.text().length() == 3 && !whole.text().startsWith("0");
        String message = "A comma separates two values. For one number write '" + decimal + "', with a decimal point"
                + (thousands ? ", or '" + grouped + "'." : ".");
        Problem problem = new Problem(Code.DECIMAL_COMMA, whole.offset(), fraction.end() - whole.offset(), message)
                .replacedBy(decimal);
        return Optional.of(thousands ? problem.replacedBy(grouped) : problem);
    }

    private static boolean isDigits(Token token) {
        return token.kind() == Token.Kind.NUMBER && !token.text().contains(".");
    }

    /** Two values side by side, of which the second has this index. */
    static Problem juxtaposition(Tokens tokens, int at) {
        Token left = tokens.get(at - 1);
        Token right = tokens.get(at);
        if (left.is("t") && right.is("[")) {
            return left.problem(Code.HISTORY_MISPLACED, "The iteration counter 't' has no history: write 't - 1'.");
        }
        boolean afterNumber = left.kind() == Token.Kind.NUMBER;
        boolean exponent = right.text().matches("[eE]\\d+")
                || (right.is("e", "E") && tokens.get(at + 1).is("-", "+") && right.touches(tokens.get(at + 1)));
        int length = right.end() - left.offset();
        if (afterNumber && left.touches(right) && exponent) {
            return new Problem(
                    Code.SYNTAX,
                    left.offset(),
                    length,
                    "Numbers have no exponent part: write a power, as in '" + left.text() + "*10^-3'.");
        }
        String between = "An operator is missing between " + left.quoted() + " and " + right.quoted() + ".";
        if (afterNumber && right.kind() == Token.Kind.NUMBER) {
            return new Problem(
                    Code.MISSING_OPERATOR, left.offset(), length, between + " A number has no spaces in it.");
        }
        String example = right.isName() && !left.is(")", "]")
                ? ", as in '" + Nodes.shortened(left.text() + "*" + right.text()) + "'."
                : ".";
        return new Problem(
                        Code.MISSING_OPERATOR, left.offset(), length, between + " Multiplication needs '*'" + example)
                .with(Fix.of("Insert '*'", Edit.insert(left.end(), left.touches(right) ? "*" : " *")));
    }
}
