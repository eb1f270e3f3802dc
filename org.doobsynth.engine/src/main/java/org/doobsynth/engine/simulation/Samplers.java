package org.doobsynth.engine.simulation;

import java.math.BigInteger;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ChengBetaSampler;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Rational;

/**
 * Draws from the named families with Commons RNG. Its counts are 32 bits wide, so the discrete laws are reduced
 * to its continuous ones where they could be larger.
 */
final class Samplers {
    private static final int FEW_TRIALS = 16;
    private static final double MODEST_RATE = 1e6;

    /** Past this, a double cannot tell neighbouring counts apart. */
    private static final double MAX_COUNT = 0x1p53;

    private Samplers() {}

    static Scalar draw(Distribution.Family family, List<Scalar> arguments, UniformRandomProvider random) {
        Scalar first = arguments.get(0);
        Scalar last = arguments.get(arguments.size() - 1);
        double a = first.toDouble();
        double b = last.toDouble();
        if (!inRange(family, first, last)) {
            throw new ArithmeticException("an argument of " + family.spelling() + " is out of range");
        }
        return switch (family) {
            case UNIFORM_INTEGER -> first.plus(upTo(last.minus(first), random));
            case BINOMIAL -> new Scalar.Small(binomial((long) count(a), b, random));
            case POISSON -> new Scalar.Small(poisson(count(a), random));
            case GEOMETRIC -> new Scalar.Small((long) count(exponential(random) / -StrictMath.log1p(-a)));
            case UNIFORM_REAL -> Scalar.rounded(a + (b - a) * random.nextDouble());
            case NORMAL ->
                Scalar.rounded(a
                        + Math.sqrt(b)
                                * ZigguratSampler.NormalizedGaussian.of(random).sample());
            case EXPONENTIAL -> Scalar.rounded(exponential(random) / a);
            case LAPLACE -> Scalar.rounded(a + (random.nextBoolean() ? b : -b) * exponential(random));
            case GAMMA -> Scalar.rounded(b * gamma(a, random));
            case BETA -> Scalar.rounded(ChengBetaSampler.of(random, a, b).sample());
        };
    }

    private static boolean inRange(Distribution.Family family, Scalar first, Scalar last) {
        int sign = first.compare(Scalar.zero());
        return switch (family) {
            case UNIFORM_INTEGER -> isInteger(first) && isInteger(last) && first.compare(last) <= 0;
            case BINOMIAL -> isInteger(first) && sign >= 0 && isProbability(last);
            case POISSON -> sign >= 0;
            case GEOMETRIC -> sign > 0 && isProbability(first);
            case UNIFORM_REAL -> first.compare(last) <= 0;
            case NORMAL, LAPLACE -> last.compare(Scalar.zero()) >= 0;
            case EXPONENTIAL, GAMMA, BETA -> first.toDouble() > 0 && last.toDouble() > 0;
        };
    }

    private static boolean isProbability(Scalar value) {
        double p = value.toDouble();
        return p >= 0 && p <= 1;
    }

    private static boolean isInteger(Scalar value) {
        return value.floor().compare(value) == 0;
    }

    private static double count(double value) {
        if (value >= MAX_COUNT) {
            throw new CutShort(CutShort.Cause.OVERFLOW);
        }
        return value;
    }

    private static Scalar upTo(Scalar most, UniformRandomProvider random) {
        if (most instanceof Scalar.Small small && small.value() < Long.MAX_VALUE) {
            return new Scalar.Small(random.nextLong(small.value() + 1));
        }
        BigInteger limit = most.toRational().floor();
        byte[] bytes = new byte[limit.bitLength() / Byte.SIZE + 1];
        BigInteger drawn;
        do {
            random.nextBytes(bytes);
            drawn = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - limit.bitLength());
        } while (drawn.compareTo(limit) > 0);
        return Scalar.of(Rational.of(drawn));
    }

    /** The median of the trials' uniform numbers has a beta law, and it settles half of them at once. */
    private static long binomial(long trials, double p, UniformRandomProvider random) {
        if (trials <= FEW_TRIALS) {
            return random.doubles(trials).filter(uniform -> uniform < p).count();
        }
        long half = (trials + 1) / 2;
        double median = ChengBetaSampler.of(random, (double) half, (double) (trials + 1 - half))
                .sample();
        return median < p
                ? half + binomial(trials - half, (p - median) / (1 - median), random)
                : binomial(half - 1, p / median, random);
    }

    /** The time of a Poisson process's n-th event has a gamma law, and it settles most of the events at once. */
    private static long poisson(double rate, UniformRandomProvider random) {
        if (rate <= MODEST_RATE) {
            return rate == 0 ? 0 : PoissonSampler.of(random, rate).sample();
        }
        long events = (long) (rate * 7 / 8);
        double time = gamma((double) events, random);
        return time < rate ? events + poisson(rate - time, random) : binomial(events - 1, rate / time, random);
    }

    private static double exponential(UniformRandomProvider random) {
        return ZigguratSampler.Exponential.of(random).sample();
    }

    private static double gamma(double shape, UniformRandomProvider random) {
        return AhrensDieterMarsagliaTsangGammaSampler.of(random, shape, 1).sample();
    }
}
