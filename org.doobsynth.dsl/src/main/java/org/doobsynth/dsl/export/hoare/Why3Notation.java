package org.doobsynth.dsl.export.hoare;

import java.math.BigInteger;
import java.util.List;

/** Terms in WhyML, whose formulas and programs have different connectives. */
final class Why3Notation extends Notation {
    static final Notation FORMULA = new Why3Notation(false);
    static final Notation PROGRAM = new Why3Notation(true);

    private final boolean program;

    private Why3Notation(boolean program) {
        this.program = program;
    }

    @Override
    String text(Term term) {
        if (program && term.is(Op.IMPLIES)) {
            List<Term> sides = term.operands();
            return text(Term.condition(Op.OR, Term.condition(Op.NOT, sides.get(0)), sides.get(1)));
        }
        return super.text(term);
    }

    @Override
    String variable(Term.Var variable) {
        return variable.name();
    }

    @Override
    String numeral(BigInteger size, Sort sort) {
        return sort == Sort.REAL ? size + ".0" : size.toString();
    }

    @Override
    String symbol(Op op, Sort sort) {
        return switch (op) {
            case NOT -> "not ";
            case AND -> program ? "&&" : op.sign();
            case OR -> program ? "||" : op.sign();
            case EQUAL, UNEQUAL -> op.sign();
            default -> sort == Sort.REAL ? op.sign() + "." : op.sign();
        };
    }

    @Override
    String function(Op op, List<String> operands) {
        return op.sign() + " " + String.join(" ", operands);
    }
}
