package org.doobsynth.engine.recurrence;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Functions;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Formula;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.smt.Known;

/** The mean of a polynomial in a sample, over the outcomes that meet linear conditions. */
final class Truncation {
    private static final int MOST_MASSES = 40;

    /** The families whose tails are means again, so that more than polynomials can be averaged over them. */
    private static final Set<Distribution.Family> ANY_FUNCTION =
            Set.of(Distribution.Family.UNIFORM_INTEGER, Distribution.Family.GEOMETRIC, Distribution.Family.EXPONENTIAL);

    private final Sample sample;
    private final Known known;
    private final Symbol z;

    Truncation(Sample sample, Known known) {
        this.sample = sample;
        this.known = known;
        this.z = sample.symbol();
    }

    Piecewise mean(Formula when, Fraction value) {
        boolean spread = sample.family() != Distribution.Family.UNIFORM_REAL
                || known.provesPositive(sample.last().minus(sample.first()));
        if (sample.lowest().isEmpty()) {
            return bySign(when, value);
        } else if (!spread || (!value.isPolynomialIn(sample.symbols()) && !ANY_FUNCTION.contains(sample.family()))) {
            throw sample.beyond("a condition on");
        }
        Formula inequalities = when.map(
                atom -> atom.isInequality() || !atom.dependsOn(sample.symbols()) ? atom : asInequalities(atom));
        List<Fraction> ends = sample.highest().map(high -> z.isInteger() ? high.plus(1) : high).stream()
                .toList();
        return split(inequalities, value, sample.lowest().stream().toList(), ends);
    }

    /** A centred normal or Laplace sample is as likely positive as negative. Other cuts have no closed form. */
    private Piecewise bySign(Formula when, Fraction value) {
        boolean signAlone = when.atoms().stream()
                .filter(atom -> atom.dependsOn(sample.symbols()))
                .allMatch(atom -> atom.polynomial().size() == 1 && atom.value().isPolynomialIn(sample.symbols()));
        if (!signAlone || value.dependsOn(sample.symbols()) || !known.provesPositive(sample.last())) {
            throw sample.beyond("a condition on");
        }
        Piecewise half = Piecewise.of(when, value.times(Rational.of(1, 2)));
        return half.substitute(Map.of(z, Fraction.ONE)).plus(half.substitute(Map.of(z, Fraction.of(-1))));
    }

    private static Formula asInequalities(Formula.Atom atom) {
        Formula apart =
                Formula.positive(atom.value()).or(Formula.positive(atom.value().negate()));
        return atom.sign() == Formula.Sign.ZERO ? apart.not() : apart;
    }

    /** The sample is at least each start, and below each end. */
    private Piecewise split(Formula when, Fraction value, List<Fraction> starts, List<Fraction> ends) {
        known.budget().check();
        Optional<Formula.Atom> next = when.atoms().stream()
                .filter(atom -> atom.dependsOn(sample.symbols()))
                .findFirst();
        if (next.isEmpty()) {
            return when.isFalse()
                    ? Piecewise.ZERO
                    : between(value, starts, ends).where(when);
        }
        Formula.Atom atom = next.get();
        Fraction slope = atom.value().coefficient(z);
        Fraction offset = atom.value().minus(slope.times(z.value()));
        boolean rising = known.provesPositive(slope);
        if (offset.dependsOn(sample.symbols()) || (!rising && !known.provesPositive(slope.negate()))) {
            throw sample.beyond("a non-linear condition on");
        }
        Fraction cut = offset.over(slope).negate();
        if (z.isInteger()) {
            cut = rising == (atom.sign() == Formula.Sign.NONNEGATIVE)
                    ? Functions.ceiling(cut)
                    : Functions.floor(cut).plus(1);
        }
        return split(assume(when, atom, rising), value, adding(starts, cut), ends)
                .plus(split(assume(when, atom, !rising), value, starts, adding(ends, cut)));
    }

    private static Formula assume(Formula when, Formula.Atom atom, boolean holds) {
        Formula truth = holds ? Formula.TRUE : Formula.FALSE;
        return when.map(other -> other.equals(atom) ? truth : other.equals(atom.not()) ? truth.not() : other);
    }

    private static List<Fraction> adding(List<Fraction> cuts, Fraction cut) {
        return Stream.concat(cuts.stream(), Stream.of(cut)).distinct().toList();
    }

    private Piecewise between(Fraction value, List<Fraction> starts, List<Fraction> ends) {
        Piecewise mean = Piecewise.ZERO;
        for (Fraction start : starts) {
            Formula latest = isGreatest(start, starts, UnaryOperator.identity());
            if (ends.isEmpty()) {
                mean = mean.plus(piece(latest, () -> tail(value, start)));
            }
            for (Fraction end : ends) {
                Formula when =
                        latest.and(isGreatest(end, ends, Fraction::negate)).and(Formula.less(start, end));
                mean = mean.plus(piece(when, () -> between(value, start, end, known.and(when))));
            }
        }
        return mean;
    }

    private Fraction between(Fraction value, Fraction start, Fraction end, Known there) {
        if (sample.family() != Distribution.Family.UNIFORM_INTEGER) {
            return tail(value, start).minus(tail(value, end));
        }
        return UniformSums.of(value, z, start, end.plus(-1), there)
                .orElseThrow(() -> sample.beyond("a function of"))
                .times(Moments.mass(sample, 0));
    }

    private Piecewise piece(Formula when, Supplier<Fraction> value) {
        Formula shortened = known.shorten(when);
        return shortened.isFalse() ? Piecewise.ZERO : Piecewise.of(shortened, value.get());
    }

    /** Of equal cuts, the first counts. */
    private static Formula isGreatest(Fraction cut, List<Fraction> cuts, UnaryOperator<Fraction> order) {
        int position = cuts.indexOf(cut);
        return Formula.all(IntStream.range(0, cuts.size())
                .mapToObj(i -> i < position
                        ? Formula.less(order.apply(cuts.get(i)), order.apply(cut))
                        : Formula.atMost(order.apply(cuts.get(i)), order.apply(cut)))
                .toList());
    }

    /** The mean over the outcomes from a cut on. The cut is within the range of the sample, or just past it. */
    private Fraction tail(Fraction value, Fraction cut) {
        Fraction a = sample.first();
        Fraction b = sample.last();
        return switch (sample.family()) {
            case UNIFORM_REAL ->
                Moments.mean(Sample.of(z, sample.family(), List.of(cut, b)), value, known)
                        .times(b.minus(cut))
                        .over(b.minus(a));
            case GEOMETRIC -> afresh(value, cut).times(Functions.power(Fraction.ONE.minus(a), cut));
            case EXPONENTIAL ->
                afresh(value, cut)
                        .times(Functions.apply(
                                Symbol.Operation.EXP, a.times(cut).negate()));
            default ->
                sample.highest().filter(high -> high.plus(1).equals(cut)).isPresent()
                        ? Fraction.ZERO
                        : withoutHead(value, cut);
        };
    }

    /** These two laws have no memory: past a cut, the excess has the law of the sample itself. */
    private Fraction afresh(Fraction value, Fraction cut) {
        return Moments.mean(sample, value.substitute(z, z.value().plus(cut)), known);
    }

    private Fraction withoutHead(Fraction value, Fraction cut) {
        int count = cut.smallInteger(MOST_MASSES).orElseThrow(() -> sample.beyond("a condition on"));
        if (sample.family() == Distribution.Family.BINOMIAL
                && count > 1
                && !known.provesPositive(Fraction.ONE.minus(sample.last()))) {
            throw sample.beyond("a condition on");
        }
        Fraction tail = Moments.mean(sample, value, known);
        for (int k = 0; k < count; k++) {
            tail = tail.minus(Moments.mass(sample, k).times(value.substitute(z, Fraction.of(k))));
        }
        return tail;
    }
}
