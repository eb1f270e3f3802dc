package org.doobsynth.engine.algebra;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Replaces symbols by values, inside functions too. It remembers the powers of the values, so reuse it. */
public final class Substitution {
    private final Map<Symbol, Fraction> values;
    private final Map<Symbol, Boolean> touched = new HashMap<>();
    private final Map<Monomial, Fraction> images = new HashMap<>();

    public Substitution(Map<Symbol, Fraction> values) {
        this.values = values;
    }

    public Fraction apply(Fraction fraction) {
        if (fraction.isNumber() || fraction.symbols().stream().noneMatch(this::touches)) {
            return fraction;
        }
        Fraction result = apply(fraction.numerator());
        for (Map.Entry<Polynomial, Integer> factor : fraction.denominator().entrySet()) {
            result = result.times(apply(factor.getKey()).pow(-factor.getValue()));
        }
        return result;
    }

    public Fraction apply(Polynomial polynomial) {
        Fraction sum = Fraction.ZERO;
        for (Map.Entry<Monomial, Polynomial> term :
                polynomial.collect(this::touches).entrySet()) {
            sum = sum.plus(image(term.getKey()).times(Fraction.of(term.getValue())));
        }
        return sum;
    }

    private boolean touches(Symbol symbol) {
        if (symbol.isName()) {
            return values.containsKey(symbol);
        }
        Boolean known = touched.get(symbol);
        if (known == null) {
            known = values.containsKey(symbol)
                    || Functions.parts(symbol).stream()
                            .flatMap(part -> part.symbols().stream())
                            .anyMatch(this::touches);
            touched.put(symbol, known);
        }
        return known;
    }

    private Fraction image(Monomial monomial) {
        Fraction image = monomial.size() == 0 ? Fraction.ONE : images.get(monomial);
        if (image == null) {
            Symbol first = monomial.symbol(0);
            if (monomial.degree() == 1) {
                Fraction value = values.get(first);
                image = value != null
                        ? value
                        : first.form() instanceof Symbol.Series series
                                ? image(series)
                                : Functions.rebuild(first, this::apply);
            } else if (monomial.size() == 1) {
                image = image(Monomial.of(first)).pow(monomial.degree());
            } else {
                Monomial head = Monomial.of(first, monomial.power(0));
                image = image(head).times(image(monomial.over(head)));
            }
            images.put(monomial, image);
        }
        return image;
    }

    /** The index is the series' own: it is not replaced, and gives way if a value mentions one of the same name. */
    private Fraction image(Symbol.Series series) {
        Map<Symbol, Fraction> inside = new HashMap<>(values);
        inside.remove(series.index());
        Set<Symbol> mentioned = new HashSet<>();
        inside.forEach((name, value) -> {
            if (Stream.of(series.term(), series.from(), series.to()).anyMatch(part -> part.dependsOn(name.names()))) {
                mentioned.addAll(value.names());
            }
        });
        Symbol index = series.index();
        for (int depth = 0;
                mentioned.contains(index) || (depth > 0 && series.term().dependsOn(Set.of(index)));
                depth++) {
            index = Functions.index(depth);
        }
        if (!index.equals(series.index())) {
            inside.put(series.index(), index.value());
        }
        return Functions.series(
                series.fold(), index, series.term().substitute(inside), apply(series.from()), apply(series.to()));
    }
}
