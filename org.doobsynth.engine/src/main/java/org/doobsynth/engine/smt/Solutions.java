package org.doobsynth.engine.smt;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.doobsynth.engine.algebra.Symbol;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.logic.Atoms;
import org.doobsynth.engine.logic.Formula;

/** The latest solutions that Z3 has found. Most questions that have a solution at all are met by one of these. */
final class Solutions {
    private static final int MOST = 24;
    private final Deque<Map<Symbol, Rational>> latestFirst = new ArrayDeque<>();

    /** Its gaps are filled from the one before, so that it serves questions about other symbols too. */
    void remember(Map<Symbol, Rational> solution) {
        Map<Symbol, Rational> filled = new HashMap<>(latestFirst.isEmpty() ? Map.of() : latestFirst.getFirst());
        filled.putAll(solution);
        latestFirst.addFirst(filled);
        if (latestFirst.size() > MOST) {
            latestFirst.removeLast();
        }
    }

    /** The values of the formula's symbols in a solution that satisfies it. Z3 knows more of a remainder than this. */
    Optional<Map<Symbol, Rational>> satisfying(Formula formula, Set<Symbol> symbols) {
        if (symbols.stream().anyMatch(Encoding::isRemainderByNumber)) {
            return Optional.empty();
        }
        for (Map<Symbol, Rational> solution : latestFirst) {
            if (Atoms.holds(formula, solution)) {
                Map<Symbol, Rational> point = new TreeMap<>();
                symbols.forEach(symbol -> point.put(symbol, solution.getOrDefault(symbol, Rational.ZERO)));
                return Optional.of(point);
            }
        }
        return Optional.empty();
    }
}
