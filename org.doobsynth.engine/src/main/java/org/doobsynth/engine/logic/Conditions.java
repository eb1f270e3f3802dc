package org.doobsynth.engine.logic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Polynomial;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;

/** Turns formulas back into conditions of the language, the way a person would write them: {@code 0 < x < b}. */
public final class Conditions {
    private Conditions() {}

    public static String text(Formula formula) {
        return Printer.text(of(formula));
    }

    public static Expr of(Formula formula) {
        if (formula instanceof Formula.Atom atom) {
            return comparison(atom);
        } else if (formula instanceof Formula.Any any) {
            return Expr.any(any.parts().stream().map(Conditions::of).toList());
        }
        return Expr.all(chained(formula.conjuncts().stream().map(Conditions::of).toList()));
    }

    /** Puts a lower bound on something right before its upper bound. */
    private static List<Expr> chained(List<Expr> parts) {
        List<Expr> rest = new ArrayList<>(parts);
        List<Expr> ordered = new ArrayList<>();
        while (!rest.isEmpty()) {
            Expr next = rest.remove(0);
            Optional<Expr> partner = rest.stream()
                    .filter(other ->
                            Printer.chains(rising(next), rising(other)) || Printer.chains(rising(other), rising(next)))
                    .findFirst();
            if (partner.isEmpty()) {
                ordered.add(next);
            } else {
                rest.remove(partner.get());
                Expr a = rising(next);
                Expr b = rising(partner.get());
                ordered.addAll(Printer.chains(a, b) ? List.of(a, b) : List.of(b, a));
            }
        }
        return ordered;
    }

    private static Expr rising(Expr expr) {
        return expr instanceof Expr.Comparison comparison
                        && comparison.relation().holds(1)
                ? mirrored(comparison)
                : expr;
    }

    private static Expr.Comparison mirrored(Expr.Comparison comparison) {
        Expr.Relation relation =
                switch (comparison.relation()) {
                    case LESS -> Expr.Relation.GREATER;
                    case AT_MOST -> Expr.Relation.AT_LEAST;
                    case GREATER -> Expr.Relation.LESS;
                    case AT_LEAST -> Expr.Relation.AT_MOST;
                    case EQUAL, UNEQUAL -> comparison.relation();
                };
        return new Expr.Comparison(relation, /* left= */ comparison.right(), /* right= */ comparison.left());
    }

    private static Expr comparison(Formula.Atom atom) {
        Polynomial polynomial = atom.polynomial();
        Expr.Relation relation =
                switch (atom.sign()) {
                    case ZERO -> Expr.Relation.EQUAL;
                    case NONZERO -> Expr.Relation.UNEQUAL;
                    case POSITIVE -> Expr.Relation.GREATER;
                    case NONNEGATIVE -> Expr.Relation.AT_LEAST;
                };
        if (relation == Expr.Relation.AT_LEAST
                && polynomial.isOverIntegers()
                && polynomial.constantTerm().equals(Rational.of(-1))) {
            polynomial = polynomial.plus(Rational.ONE);
            relation = Expr.Relation.GREATER;
        }
        // The subject, which stands on the left, is a variable rather than a parameter or t.
        Map.Entry<Monomial, Rational> subject = polynomial.terms().descendingMap().entrySet().stream()
                .min(Comparator.comparingInt(term -> rank(term.getKey())))
                .orElseThrow();
        boolean mirror = subject.getValue().signum() < 0;
        Polynomial oriented = mirror ? polynomial.negate() : polynomial;
        Map<Monomial, Rational> kept = new HashMap<>(oriented.terms());
        kept.entrySet().removeIf(term -> term.getValue().signum() < 0 || rank(term.getKey()) > rank(subject.getKey()));
        if (oriented.size() <= 2
                && kept.size() == 1
                && oriented.size() - kept.size() == (oriented.constantTerm().signum() == 0 ? 0 : 1)) {
            oriented = oriented.times(Rational.ONE.over(subject.getValue().abs()));
            kept.replaceAll((monomial, coefficient) -> Rational.ONE);
        }
        Polynomial left = Polynomial.of(kept);
        Expr.Comparison shown = new Expr.Comparison(relation, Display.sum(left), Display.sum(left.minus(oriented)));
        return mirror ? new Expr.Comparison(mirrored(shown).relation(), shown.left(), shown.right()) : shown;
    }

    private static int rank(Monomial monomial) {
        return monomial.symbols().stream()
                .flatMap(symbol -> symbol.names().stream())
                .mapToInt(name -> name.is(Symbol.Role.PARAMETER) ? 2 : name.id().equals(Expr.TIME.id()) ? 1 : 0)
                .min()
                .orElse(monomial.degree() == 0 ? 4 : 3);
    }
}
