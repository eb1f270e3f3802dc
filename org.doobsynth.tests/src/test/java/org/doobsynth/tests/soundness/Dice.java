package org.doobsynth.tests.soundness;

import java.util.List;
import java.util.function.Supplier;

/** The random choices behind one program. Shrinking moves them towards 0, so the simplest option comes first. */
final class Dice {
    static final int FACES = 840;

    private final List<Integer> rolls;
    private int used;

    Dice(List<Integer> rolls) {
        this.rolls = rolls;
    }

    int below(int bound) {
        return used < rolls.size() ? rolls.get(used++) * bound / FACES : 0;
    }

    boolean oneIn(int odds) {
        return below(odds) == odds - 1;
    }

    String pick(String... options) {
        return options[below(options.length)];
    }

    @SafeVarargs
    final String make(Supplier<String>... options) {
        return options[below(options.length)].get();
    }
}
