package org.doobsynth.dsl.editor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.doobsynth.dsl.syntax.Position;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.types.Functions;

/** Tells parameters, samples and other variables apart by the tokens alone, so that a syntax error changes nothing. */
final class Roles {
    private Roles() {}

    /** The declared names, in the order of the text. */
    static Map<String, Colouring.Style> of(Tokens tokens) {
        Map<String, Colouring.Style> roles = new LinkedHashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            if (token.is("param")) {
                for (int name = i;
                        tokens.get(name).is("param", ",")
                                && tokens.get(name + 1).isName();
                        name += 2) {
                    roles.put(tokens.get(name + 1).text(), Colouring.Style.PARAMETER);
                }
            } else if (token.givesValue()) {
                Colouring.Style role = token.is("~~") ? Colouring.Style.SAMPLE : Colouring.Style.VARIABLE;
                targets(tokens, i)
                        .forEach(name ->
                                roles.merge(name, role, (old, given) -> old == Colouring.Style.VARIABLE ? given : old));
            }
        }
        return roles;
    }

    private static Deque<String> targets(Tokens tokens, int operator) {
        Deque<String> names = new ArrayDeque<>();
        int at = operator;
        do {
            at--;
            if (tokens.get(at).is("]")) {
                at -= tokens.get(at - 2).is("-") ? 4 : 3;
            }
            if (tokens.get(at).isName()) {
                names.push(tokens.get(at).text());
            }
            at--;
        } while (tokens.get(at).is(","));
        return names;
    }

    /** Whether the next token is the E, P or Var of a quantity. */
    static boolean atStatistic(Tokens tokens, Position position) {
        return Functions.statistic(tokens.get(position.index()).text()).isPresent()
                && tokens.get(position.index() + 1).is("[")
                && !isHistory(tokens, position.index() + 1)
                && tokens.get(position.statement()).is("query", "assert");
    }

    /** In a quantity, a variable may be called E and have a past, as in {@code E[E[-1]]}. */
    private static boolean isHistory(Tokens tokens, int bracket) {
        return tokens.get(bracket + 1).is("-") && tokens.get(bracket + 2).kind() == Token.Kind.NUMBER;
    }
}
