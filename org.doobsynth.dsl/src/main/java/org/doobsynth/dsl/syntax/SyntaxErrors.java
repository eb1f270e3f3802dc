package org.doobsynth.dsl.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Problem;

/** Finds the cause of a syntax error, trying the most telling explanations first. */
final class SyntaxErrors {
    private static final List<Function<Stumble, Optional<Problem>>> CAUSES = List.of(
            stumble -> Slips.wrongOperator(stumble.tokens(), stumble.at()),
            stumble -> Slips.strayCharacter(stumble.token()),
            stumble -> Slips.decimalComma(stumble.tokens(), stumble.at()),
            Keywords::usedAsName,
            Keywords::misspelt,
            SyntaxErrors::assignment,
            SyntaxErrors::declaration,
            SyntaxErrors::missingOperator,
            SyntaxErrors::missingOperand,
            Pairs::bracket,
            SyntaxErrors::unfinishedHeader,
            SyntaxErrors::unfinishedStatement,
            Pairs::block);

    private SyntaxErrors() {}

    static Problem explain(Stumble stumble) {
        return CAUSES.stream()
                .flatMap(cause -> cause.apply(stumble).stream())
                .findFirst()
                .orElseGet(stumble::unexpected);
    }

    private static Optional<Problem> assignment(Stumble stumble) {
        Token token = stumble.token();
        Token next = stumble.ahead(1);
        if (!stumble.amongTargets()) {
            boolean inCondition = stumble.inBrackets() || !stumble.first().isName();
            return token.is(":=") && stumble.previous().endsOperand() && inCondition
                    ? Optional.of(token.problem(Code.WRONG_OPERATOR, "':=' assigns. To compare, write '=='.")
                            .replacedBy("=="))
                    : Optional.empty();
        } else if (token.is("=", "==")) {
            return Optional.of(notAnAssignment(stumble, 1, token.quoted() + " compares."));
        } else if ((token.is("<") && next.is("-")) || (token.is(":") && next.is("="))) {
            return Optional.of(notAnAssignment(stumble, 2, "This is not an assignment."));
        } else if (token.is("+", "-", "*", "/") && next.is("=", token.text())) {
            String name = stumble.first().text();
            String inFull = name + " := " + name + " " + token.text() + (next.is("=") ? " ..." : " 1");
            return Optional.of(token.problem(
                    Code.WRONG_OPERATOR, "There is no '" + token.text() + next.text() + "': write '" + inFull + "'."));
        }
        return Optional.of(stumble.expected(
                stumble.previous().is(",") ? "the name of a variable" : "':=' to assign or '~~' to draw a sample"));
    }

    private static Problem notAnAssignment(Stumble stumble, int tokens, String why) {
        Token value = stumble.ahead(tokens);
        boolean law = value.isName()
                && Character.isUpperCase(value.text().charAt(0))
                && stumble.ahead(tokens + 1).is("(");
        String advice = law ? " To draw a sample, write '~~'." : " To assign, write ':='.";
        int offset = stumble.token().offset();
        return new Problem(
                        Code.WRONG_OPERATOR, offset, stumble.ahead(tokens - 1).end() - offset, why + advice)
                .replacedBy(law ? "~~" : ":=");
    }

    private static Optional<Problem> declaration(Stumble stumble) {
        Token token = stumble.token();
        Token previous = stumble.previous();
        if (stumble.opensStatement() && token.is("int", "real")) {
            String advice = "A parameter is declared as 'param a : " + token.text() + ";'.";
            return Optional.of(token.problem(Code.SYNTAX, "Assigning a variable declares it, with no type. " + advice));
        } else if (!stumble.first().is("param") || stumble.opensStatement() || previous.is("int", "real")) {
            return Optional.empty();
        } else if (previous.is("param", ",")) {
            return Optional.of(stumble.expected("the name of a parameter"));
        }
        return Optional.of(
                stumble.expected(previous.is(":") ? "the type 'int' or 'real'" : "its type, ': int' or ': real',"));
    }

    private static Optional<Problem> missingOperator(Stumble stumble) {
        boolean nextStatement = stumble.ahead(1).givesValue() || !(stumble.onSameLine() || stumble.inBrackets());
        return stumble.previous().endsOperand() && stumble.token().startsOperand() && !nextStatement
                ? Optional.of(Slips.juxtaposition(stumble.tokens(), stumble.at()))
                : Optional.empty();
    }

    private static Optional<Problem> missingOperand(Stumble stumble) {
        Token previous = stumble.previous();
        if (stumble.opensStatement() || previous.endsOperand() || previous.is("}", "skip", "int", "real")) {
            return Optional.empty();
        } else if (previous.givesValue() && stumble.token().is("{")) {
            String message = "A table of values belongs in a distribution, as in 'Cat({0: 1/2, 1: 1/2})'.";
            return Optional.of(stumble.token().problem(Code.SYNTAX, message));
        }
        return Optional.of(stumble.expected("a value"));
    }

    private static Optional<Problem> unfinishedHeader(Stumble stumble) {
        Token token = stumble.token();
        if (stumble.opensStatement() || !stumble.first().is("while", "if", "[")) {
            return Optional.empty();
        } else if (stumble.first().is("[")) {
            return Optional.of(stumble.expected("the second block of the choice, in braces,"));
        }
        String word = stumble.first().is("while") ? "do" : "then";
        Problem problem = stumble.expected("'" + word + "'");
        int from = stumble.previous().end();
        int replaced = token.is("do", "then", ":") ? token.end() - from : 0;
        return Optional.of(
                token.is("{")
                        ? problem
                        : problem.with(Fix.of("Write '" + word + "'", new Edit(from, replaced, " " + word))));
    }

    private static Optional<Problem> unfinishedStatement(Stumble stumble) {
        Token token = stumble.token();
        Token last = stumble.previous();
        if (stumble.opensStatement() || (token.kind() == Token.Kind.SYMBOL && !token.is("{", "}"))) {
            return Optional.empty();
        } else if (token.is("after")) {
            return Optional.of(token.problem(Code.SYNTAX, "Only a query can have 'after'."));
        }
        Problem problem =
                last.problem(Code.MISSING_SEMICOLON, "A semicolon ';' is missing at the end of this statement.");
        return Optional.of(problem.with(Fix.of("Insert ';'", Edit.insert(last.end(), ";"))));
    }
}
