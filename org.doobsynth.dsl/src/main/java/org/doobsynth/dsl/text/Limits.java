package org.doobsynth.dsl.text;

/** How large an input may be. Each limit is far above real use, and keeps a refusal quick. */
public final class Limits {
    /** The characters in a program. */
    public static final int CHARACTERS = 250_000;

    /** The bytes that so many characters can take in any encoding. */
    public static final int BYTES = 4 * CHARACTERS + 4;

    /** The words, numbers and symbols in a program. */
    public static final int TOKENS = 50_000;

    /** The digits after a decimal point. */
    public static final int DECIMALS = 1_000;

    /** The scalars that a program's statements read and set, once tuples and history are spelt out. */
    public static final int SCALARS = 200_000;

    /** The problems that are reported of one program. */
    public static final int PROBLEMS = 100;

    /** The brackets and blocks that are open at one place. */
    public static final int NESTING = 200;

    /** The operators on one path from the top of an expression to a leaf, as in a long sum. */
    public static final int OPERATORS = 2_000;

    /** The iterations that history reaches back. */
    public static final int HISTORY = 1_000;

    /** The scalars in a tuple, and so the letters in a word. */
    public static final int TUPLE_ENTRIES = 1_000;

    /** The bits of a constant power. Goals may hold larger ones, which stay powers. */
    public static final int CONSTANT_BITS = 100_000;

    private Limits() {}
}
