package org.doobsynth.dsl.types;

import org.doobsynth.engine.ir.Rational;

/** The range of an argument. */
public enum Bound {
    NONE("be a number"),
    INTEGER("be an integer"),
    COUNT("be an integer of 0 or more"),
    NOT_NEGATIVE("be 0 or more"),
    POSITIVE("be positive"),
    PROBABILITY("lie between 0 and 1"),
    POSITIVE_PROBABILITY("be above 0 and at most 1");

    private final String demand;

    Bound(String demand) {
        this.demand = demand;
    }

    /** The words that follow "must". */
    public String demand() {
        return demand;
    }

    public boolean isIntegral() {
        return this == INTEGER || this == COUNT;
    }

    public boolean isProbability() {
        return this == PROBABILITY || this == POSITIVE_PROBABILITY;
    }

    public boolean admits(Rational value) {
        int leastSign =
                switch (this) {
                    case NONE, INTEGER -> -1;
                    case COUNT, NOT_NEGATIVE, PROBABILITY -> 0;
                    case POSITIVE, POSITIVE_PROBABILITY -> 1;
                };
        return value.signum() >= leastSign
                && (!isIntegral() || value.isInteger())
                && (!isProbability() || value.compareTo(Rational.ONE) <= 0);
    }
}
