package org.doobsynth.engine.goals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.flow.Requirement;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;
import org.doobsynth.engine.recurrence.Vocabulary;

/**
 * Shows that a value has all moments after finitely many steps. Means may then be taken in any order, and no term that
 * cancels can hide one that has no mean.
 */
final class AllMoments {
    private final Vocabulary vocabulary;

    AllMoments(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    /** Either every sample has finitely many values, or all that is computed grows at most polynomially. */
    boolean hold(List<Statement> block, Expr value) {
        List<Statement> steps = Program.flatten(block)
                .filter(step -> step instanceof Statement.Assign || step instanceof Statement.Sample)
                .toList();
        List<Distribution.Named> laws = steps.stream()
                .flatMap(step -> step instanceof Statement.Sample sample
                                && sample.distribution() instanceof Distribution.Named law
                        ? Stream.of(law)
                        : Stream.empty())
                .toList();
        return laws.stream().allMatch(AllMoments::isFinite)
                || (laws.stream().allMatch(this::hasPolynomialMoments)
                        && isTame(value)
                        && steps.stream()
                                .flatMap(step -> Requirement.operands(step).stream())
                                .allMatch(this::isTame));
    }

    private static boolean isFinite(Distribution.Named law) {
        return law.family() == Distribution.Family.UNIFORM_INTEGER || law.family() == Distribution.Family.BINOMIAL;
    }

    private boolean hasPolynomialMoments(Distribution.Named law) {
        boolean divides =
                law.family() == Distribution.Family.GEOMETRIC || law.family() == Distribution.Family.EXPONENTIAL;
        return !divides
                || vocabulary
                        .parameters()
                        .keySet()
                        .containsAll(Exprs.names(law.arguments().get(0)));
    }

    private boolean isTame(Expr expr) {
        return vocabulary.generic().number(expr).pieces().values().stream().allMatch(AllMoments::isTame);
    }

    private static boolean isTame(Fraction value) {
        Set<Symbol> state = new HashSet<>(value.names());
        state.removeIf(name -> name.is(Symbol.Role.PARAMETER));
        return value.denominator().keySet().stream()
                        .allMatch(divisor -> !divisor.dependsOn(state) || divisor.isOverIntegers())
                && value.symbols().stream()
                        .allMatch(symbol -> symbol.isName() || !symbol.dependsOn(state) || growsSlowly(symbol));
    }

    private static boolean growsSlowly(Symbol function) {
        boolean slow = function.form() instanceof Symbol.Root
                || (function.form() instanceof Symbol.Applied applied
                        && switch (applied.operation()) {
                            case MODULO, FLOOR, SIN, COS, ATAN -> true;
                            case POWER, EXP, LOG -> false;
                        });
        return slow && Functions.parts(function).stream().allMatch(AllMoments::isTame);
    }
}
