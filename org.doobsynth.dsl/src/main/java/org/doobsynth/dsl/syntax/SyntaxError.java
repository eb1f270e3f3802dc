package org.doobsynth.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.text.Problem;

/** Explains the token at which the parser gave up by the statement, brackets and blocks around it. */
final class SyntaxError {
    private static final String[] GIVES = {":=", "←", "~~"};

    private final Tokens tokens;
    private final Lines lines;
    private final int at;
    private final Position position;
    private final Token first;
    private final Token previous;
    private final Token token;

    SyntaxError(String text, Parse.Failure failure) {
        this.tokens = Tokens.of(text);
        this.lines = new Lines(text);
        int reported = tokens.indexAt(failure.offset());
        // A name where a value belongs is never the fault: the parser choked on what follows it.
        boolean early = failure.undecided()
                && tokens.get(reported).isName()
                && !tokens.get(reported - 1).endsOperand()
                && !tokens.get(Position.before(tokens, reported).statement()).is("param", "skip");
        this.at = early ? reported + 1 : reported;
        this.position = Position.before(tokens, at);
        this.first = tokens.get(position.statement());
        this.previous = tokens.get(at - 1);
        this.token = tokens.get(at);
    }

    Problem explain() {
        return Slips.wrongOperator(tokens, at)
                .or(() -> Slips.strayCharacter(token))
                .or(() -> Slips.decimalComma(tokens, at))
                .or(this::reservedWord)
                .or(this::misspeltKeyword)
                .or(this::assignment)
                .or(this::declaration)
                .or(this::missingOperator)
                .or(this::missingOperand)
                .or(this::openBracket)
                .or(this::unfinishedStatement)
                .or(this::block)
                .orElseGet(this::unexpected);
    }

    private boolean opensStatement() {
        return at == position.statement();
    }

    private boolean onSameLine() {
        return lines.number(previous.offset()) == lines.number(token.offset());
    }

    private boolean givesValue() {
        return IntStream.range(position.statement(), at)
                .anyMatch(i -> tokens.get(i).is(GIVES));
    }

    private Optional<Problem> reservedWord() {
        boolean listsNames = first.is("param") || (first.isName() && !givesValue());
        Optional<Token> word = Optional.empty();
        if (isReserved(previous) && (token.is(GIVES) || token.is(",", "="))) {
            word = Optional.of(previous).filter(last -> !last.endsOperand() || lines.opensLine(last.offset()));
        } else if (isReserved(previous)
                && token.is("[")
                && (tokens.get(at + 3).is(GIVES) || tokens.get(at + 4).is(GIVES))) {
            word = Optional.of(previous);
        } else if (isReserved(first) && tokens.get(position.statement() + 1).is("[") && token.is(GIVES)) {
            word = Optional.of(first);
        } else if (isReserved(token)) {
            Token next = tokens.get(at + 1);
            boolean asValue = previous.kind() == Token.Kind.SYMBOL && !previous.endsOperand() && onSameLine();
            boolean asTarget = next.is(GIVES) || (opensStatement() && next.is(",", "[", "="));
            boolean named = asTarget
                    || (listsNames && previous.is("param", ","))
                    || (asValue && !opensStatement() && !token.is("not", "do", "then"));
            word = Optional.of(token).filter(any -> named);
        }
        return word.map(found -> found.problem(
                Code.RESERVED_WORD, found.quoted() + " is a reserved word, so it cannot be used as a name."));
    }

    private static boolean isReserved(Token word) {
        return word.kind() == Token.Kind.KEYWORD && !word.is("t");
    }

    private Optional<Problem> misspeltKeyword() {
        if (at == position.statement() + 1 && first.isName() && !token.is("=", "==", "<", ":", "+", "-", "*", "/")) {
            return Slips.keyword(first, Tokens.RESERVED).or(() -> Slips.foreignKeyword(first));
        } else if (token.isName() && !tokens.get(at + 1).is(GIVES) && onSameLine() && !previous.touches(token)) {
            List<String> fitting =
                    first.is("param") ? List.of("int", "real") : List.of("do", "then", "and", "or", "after");
            return Slips.keyword(token, fitting).or(() -> Slips.keyword(previous, List.of("not")));
        }
        return Optional.empty();
    }

    private Optional<Problem> assignment() {
        if (position.bracket().isPresent() || !(first.isName() || first.is("t")) || opensStatement() || givesValue()) {
            return token.is(":=")
                            && previous.endsOperand()
                            && (position.bracket().isPresent() || !first.isName())
                    ? Optional.of(token.problem(Code.WRONG_OPERATOR, "':=' assigns. To compare, write '=='.")
                            .replacedBy("=="))
                    : Optional.empty();
        }
        Token next = tokens.get(at + 1);
        boolean pair = (token.is("<") && next.is("-")) || (token.is(":") && next.is("="));
        if (token.is("=", "==") || pair) {
            int value = at + (pair ? 2 : 1);
            boolean law = tokens.get(value).isName()
                    && tokens.get(value + 1).is("(")
                    && Character.isUpperCase(tokens.get(value).text().charAt(0));
            String message = (pair ? "This is not an assignment." : token.quoted() + " compares.")
                    + (law ? " To draw a sample, write '~~'." : " To assign, write ':='.");
            int length = tokens.get(value - 1).end() - token.offset();
            return Optional.of(
                    new Problem(Code.WRONG_OPERATOR, token.offset(), length, message).replacedBy(law ? "~~" : ":="));
        } else if (token.is("+", "-", "*", "/") && next.is("=", token.text())) {
            String full = ":= " + first.text() + " " + token.text() + (next.is("=") ? " ..." : " 1");
            return Optional.of(token.problem(
                    Code.WRONG_OPERATOR,
                    "There is no '" + token.text() + next.text() + "': write '" + first.text() + " " + full + "'."));
        }
        return previous.is(",")
                ? Optional.of(expected("the name of a variable"))
                : Optional.of(expected("':=' to assign or '~~' to draw a sample"));
    }

    private Optional<Problem> declaration() {
        if (opensStatement() && token.is("int", "real")) {
            return Optional.of(token.problem(
                    Code.SYNTAX,
                    "Assigning a variable declares it, with no type. A parameter is declared as 'param a : "
                            + token.text() + ";'."));
        } else if (!first.is("param") || previous.is("int", "real")) {
            return Optional.empty();
        }
        return Optional.of(expected(
                previous.is("param", ",")
                        ? "the name of a parameter"
                        : previous.is(":") ? "the type 'int' or 'real'" : "its type, ': int' or ': real',"));
    }

    private Optional<Problem> missingOperator() {
        boolean nextStatement = tokens.get(at + 1).is(GIVES)
                || (!onSameLine() && position.bracket().isEmpty());
        if (opensStatement() || !previous.endsOperand() || !token.startsOperand() || nextStatement) {
            return Optional.empty();
        }
        return Optional.of(Slips.juxtaposition(tokens, at));
    }

    private Optional<Problem> missingOperand() {
        boolean complete = previous.endsOperand() || previous.is("}", "skip", "int", "real");
        if (opensStatement() || complete) {
            return Optional.empty();
        }
        return Optional.of(
                token.is("{") && position.bracket().isEmpty() && previous.is(GIVES)
                        ? token.problem(
                                Code.SYNTAX,
                                "A table of values belongs in a distribution, as in 'Cat({0: 1/2, 1: 1/2})'.")
                        : expected("a value"));
    }

    private Optional<Problem> openBracket() {
        return position.bracket().map(open -> {
            boolean gone = token.kind() != Token.Kind.SYMBOL || token.is(";", ")", "]", "}") || !onSameLine();
            return gone
                    ? open.problem(
                            Code.UNCLOSED, "This " + open.quoted() + " is not closed before " + token.quoted() + ".")
                    : unexpected();
        });
    }

    private Optional<Problem> unfinishedStatement() {
        if (token.is(")", "]")) {
            return Optional.of(token.problem(Code.SYNTAX, "This " + token.quoted() + " closes nothing."));
        } else if (opensStatement()) {
            return Optional.empty();
        } else if (first.is("while", "if")) {
            String word = first.is("while") ? "do" : "then";
            Problem problem = expected("'" + word + "'");
            return Optional.of(
                    token.is("do", "then", ":")
                            ? problem.with(
                                    Fix.replace(token.offset(), token.length(), token.is(":") ? " " + word : word))
                            : token.is("{")
                                    ? problem
                                    : problem.with(
                                            Fix.of("Insert '" + word + "'", Edit.insert(previous.end(), " " + word))));
        } else if (first.is("[")) {
            return Optional.of(expected("the second block of the choice, in braces,"));
        } else if (token.kind() == Token.Kind.SYMBOL && !token.is("{", "}")) {
            return Optional.empty();
        } else if (token.is("after")) {
            return Optional.of(token.problem(Code.SYNTAX, "Only a query can have 'after'."));
        }
        return Optional.of(
                previous.problem(Code.MISSING_SEMICOLON, "A semicolon ';' is missing at the end of this statement.")
                        .with(Fix.of("Insert ';'", Edit.insert(previous.end(), ";"))));
    }

    private Optional<Problem> block() {
        Optional<Token> open = position.block().map(tokens::get);
        if (previous.is("}")
                && !tokens.get(Position.before(tokens, at - 1).block().orElse(0) - 1)
                        .is("]")) {
            return Optional.of(expected("a probability in square brackets, as in '{ ... } [1/2] { ... }',"));
        } else if (token.is("else")) {
            return Optional.of(token.problem(Code.SYNTAX, "This 'else' has no 'if' that is still open."));
        } else if (open.isEmpty()) {
            return Optional.of(token)
                    .filter(closer -> closer.is("end", "}"))
                    .map(closer -> closer.problem(Code.SYNTAX, "This " + closer.quoted() + " closes nothing."));
        }
        String closer = open.get().is("{") ? "'}'" : "'end'";
        return open.filter(any -> token.is("end", "}") || token.kind() == Token.Kind.EDGE)
                .map(opener ->
                        opener.problem(Code.UNCLOSED, "This " + opener.quoted() + " has no matching " + closer + "."));
    }

    /** What is missing at the end of a line is reported on that line. */
    private Problem expected(String what) {
        Token place = onSameLine() && token.kind() != Token.Kind.EDGE ? token : previous;
        return place.problem(
                Code.SYNTAX,
                "Expected " + what + " after " + previous.quoted() + ", but found " + token.quoted() + ".");
    }

    private Problem unexpected() {
        return token.problem(
                Code.SYNTAX,
                opensStatement()
                        ? "A statement cannot begin with " + token.quoted() + "."
                        : "Did not expect " + token.quoted() + " after " + previous.quoted() + ".");
    }
}
