package org.doobsynth.dsl.export.hoare;

import java.math.BigInteger;
import java.util.List;

/** Terms in EasyCrypt's syntax. */
final class EasyCryptNotation extends Notation {
    /** For terms over the state, which lives in the module. */
    static final Notation GLOBAL = new EasyCryptNotation("M.");

    /** For terms over the parameters of a definition. */
    static final Notation LOCAL = new EasyCryptNotation("");

    private final String qualifier;

    private EasyCryptNotation(String qualifier) {
        this.qualifier = qualifier;
    }

    @Override
    String variable(Term.Var variable) {
        return qualifier + variable.name();
    }

    @Override
    String numeral(BigInteger size, Sort sort) {
        return sort == Sort.REAL ? size + "%r" : size.toString();
    }

    @Override
    String symbol(Op op, Sort sort) {
        return switch (op) {
            case NOT -> "!";
            case IMPLIES -> "=>";
            default -> op.sign();
        };
    }

    @Override
    String function(Op op, List<String> operands) {
        return switch (op) {
            case TO_REAL -> operands.get(0) + "%r";
            case REMAINDER -> String.join(" %% ", operands);
            case POWER -> String.join(" ^ ", operands);
            default -> op.sign() + " " + String.join(" ", operands);
        };
    }
}
