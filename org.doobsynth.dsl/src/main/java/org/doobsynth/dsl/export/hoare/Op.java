package org.doobsynth.dsl.export.hoare;

/** The operations that both provers have, each with the sign that a {@link Notation} uses unless it has its own. */
enum Op {
    NOT("not"),
    AND("/\\"),
    OR("\\/"),
    IMPLIES("->"),
    EQUAL("="),
    UNEQUAL("<>"),
    LESS("<"),
    AT_MOST("<="),
    NEGATE("-"),
    ADD("+"),
    SUBTRACT("-"),
    MULTIPLY("*"),
    /** The quotient of two reals. */
    DIVIDE("/"),
    /** The Euclidean remainder of two integers. */
    REMAINDER("mod"),
    /** A real to an integer power. */
    POWER("power"),
    CONDITIONAL("if"),
    TO_REAL("from_int"),
    FLOOR("floor");

    private final String sign;

    Op(String sign) {
        this.sign = sign;
    }

    String sign() {
        return sign;
    }
}
