package org.doobsynth.engine.seeds;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.doobsynth.engine.algebra.Fraction;
import org.doobsynth.engine.algebra.Monomial;
import org.doobsynth.engine.algebra.Monomials;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.budget.Limits;
import org.doobsynth.engine.chart.Chart;
import org.doobsynth.engine.invariant.Node;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.logic.Piecewise;
import org.doobsynth.engine.martingale.Basis;

/** The bases to try for one target, simplest first. Each is built only when those before it have failed. */
public final class Seeds {
    /** The description of the basis that the user's seeds span. */
    public static final String GIVEN = "the seeds given";

    private static final int MOST_COLUMNS = 80_000;

    private final Chart chart;
    private final Piecewise target;
    private final int degree;
    private final Polynomials polynomials;
    private int largest;

    /** The target is a function of the chart's varying symbols. */
    public Seeds(Chart chart, Piecewise target) {
        this.chart = chart;
        this.target = target;
        this.degree = target.pieces().values().stream()
                .mapToInt(value -> value.degreeIn(chart.varying()))
                .max()
                .orElse(0);
        this.polynomials = new Polynomials(chart, degree);
    }

    /** For a loop that is known to end: the seeds that are quick to try. */
    public List<Supplier<List<Basis>>> usual() {
        List<Supplier<List<Basis>>> bases = new ArrayList<>(List.of(this::given));
        int usual = Math.max(2 * degree, degree + 1);
        IntStream.of(degree, degree + 1, usual).forEach(step -> bases.add(() -> monomials(step)));
        bases.add(() -> times(ownFactors(), true));
        bases.add(() -> times(Exponentials.of(chart, polynomials.upTo(degree)), true));
        bases.add(() -> times(ownFactorsTimesPowers(), true));
        bases.add(() -> times(Quotients.of(chart, degree), true));
        bases.add(() -> times(CounterSeries.harmonic(Counter.of(chart), degree), true));
        IntStream.of(usual + 1, usual + 2).forEach(step -> bases.add(() -> monomials(step)));
        return bases;
    }

    /** For a loop that is known to end: the seeds that are slow to try, or give long answers. */
    public List<Supplier<List<Basis>>> rare() {
        List<Supplier<List<Basis>>> bases = new ArrayList<>();
        IntStream.of(3 * degree + 1, 4 * degree + 2).forEach(step -> bases.add(() -> monomials(step)));
        bases.add(() -> CounterSeries.general(Counter.of(chart), degree).stream()
                .flatMap(family -> times(family, true).stream().limit(1))
                .toList());
        bases.add(
                () -> times(Exponentials.nested(chart), true).stream().limit(2).toList());
        bases.add(() -> degree > 1
                ? List.of()
                : times(Ranks.of(chart), true).stream().limit(2).toList());
        return bases;
    }

    /** For a loop that may run for ever, where only seeds that die away are of use, as powers of -1 do not. */
    public List<Supplier<List<Basis>>> escaping() {
        return List.of(
                () -> times(Exponentials.of(chart, polynomials.upTo(degree)).without(Fraction::isInteger), false));
    }

    /** For a martingale that meets the target at one point of each boundary. */
    public List<Supplier<List<Basis>>> bounding() {
        return List.of(
                () -> Stream.of(degree, degree + 1, 2 * degree)
                        .flatMap(most -> monomials(most).stream())
                        .toList(),
                () -> times(Exponentials.of(chart, polynomials.upTo(degree)), true).stream()
                        .limit(1)
                        .toList());
    }

    /** The polynomials of low degree alone. */
    public List<Supplier<List<Basis>>> simple() {
        return List.of(this::given, () -> monomials(degree), () -> monomials(degree + 1), () -> monomials(2 * degree));
    }

    /** The user's seeds, with the constant, {@code t}, and whatever their summed drift may need. */
    private List<Basis> given() {
        List<Expr> seeds = chart.loop().claims().stream()
                .filter(claim -> claim.kind() == Claim.Kind.SEED)
                .map(Claim::expr)
                .filter(seed -> chart.flow()
                        .executor()
                        .slice()
                        .whileRunning(chart.loop())
                        .containsAll(Exprs.names(seed)))
                .filter(seed -> chart.live().stream()
                        .allMatch(node -> chart.value(seed, node).plain().isPresent()))
                .toList();
        if (seeds.isEmpty()) {
            return List.of();
        }
        List<Fraction> plain = Monomials.upTo(List.copyOf(chart.data()), 1, Limits.SEEDS).stream()
                .map(Monomial::value)
                .toList();
        return List.of(Basis.shared(GIVEN, node -> Stream.concat(
                        seeds.stream()
                                .map(seed -> chart.value(seed, node).plain().orElseThrow()),
                        plain.stream())
                .toList()));
    }

    private List<Basis> monomials(int most) {
        List<Fraction> monomials = polynomials.upTo(most);
        if (monomials.size() <= largest || !fits(monomials.size())) {
            return List.of();
        }
        largest = monomials.size();
        return List.of(Basis.atEachNode("polynomials up to degree " + most, node -> monomials, List.of(), false));
    }

    /** The factors of the target that are no polynomials, like the power in {@code E[2^t]}. */
    private Family ownFactors() {
        Set<Fraction> factors = new LinkedHashSet<>();
        for (Fraction value : target.pieces().values()) {
            Fraction poles = value.denominator().entrySet().stream()
                    .filter(pole -> pole.getKey().dependsOn(chart.varying()))
                    .map(pole -> Fraction.of(pole.getKey()).pow(-pole.getValue()))
                    .reduce(Fraction.ONE, Fraction::times);
            value.collect(chart.varying())
                    .keySet()
                    .forEach(monomial -> factors.add(
                            monomial.part(symbol -> !symbol.isName()).value().times(poles)));
        }
        Set<Symbol> outputs = new HashSet<>(chart.varying());
        outputs.removeAll(chart.data());
        factors.removeIf(factor -> factor.isNumber() || factor.dependsOn(outputs));
        return new Family("the query's own factors", List.copyOf(factors), Family.Reach.EVERYWHERE);
    }

    /** As in {@code s^t r^x}, which gives the generating function of a passage time. */
    private Family ownFactorsTimesPowers() {
        List<Fraction> factors = new ArrayList<>();
        for (Fraction own : ownFactors().factors()) {
            factors.add(own);
            Exponentials.with(chart, own).forEach(power -> factors.add(own.times(power)));
        }
        return new Family("the query's own factors times powers", factors, Family.Reach.WHERE_BOUNDED);
    }

    private List<Basis> times(Family family, boolean withPolynomials) {
        List<Basis> bases = new ArrayList<>();
        int size = 0;
        for (int most : family.factors().isEmpty()
                ? List.<Integer>of()
                : List.of(Math.max(0, degree - 1), degree, degree + 1)) {
            List<Fraction> plain = withPolynomials ? polynomials.upTo(2 * most + 2) : List.of();
            List<Fraction> monomials = polynomials.upTo(most);
            int count = plain.size() + family.factors().size() * monomials.size();
            if (count > size && fits(count)) {
                size = count;
                Function<Node, List<Fraction>> seeds = node -> Stream.concat(
                                plain.stream(),
                                family.factors().stream()
                                        .map(factor -> at(node, factor, family))
                                        .flatMap(factor -> monomials.stream().map(factor::times)))
                        .toList();
                bases.add(Basis.atEachNode(
                        family.description(), seeds, family.cuts(), family.reach() == Family.Reach.INSIDE));
            }
        }
        return bases;
    }

    private Fraction at(Node node, Fraction factor, Family family) {
        return family.reach() != Family.Reach.WHERE_BOUNDED
                        || chart.region(node).extent().isBounded(factor)
                ? factor
                : Fraction.ZERO;
    }

    private boolean fits(int seeds) {
        return seeds <= Limits.SEEDS && (long) seeds * chart.live().size() <= MOST_COLUMNS;
    }
}
