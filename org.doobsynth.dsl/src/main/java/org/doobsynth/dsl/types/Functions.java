package org.doobsynth.dsl.types;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;

/** The names that are special before a bracket, other than those of laws and series. */
public final class Functions {
    /** The built-in functions by name. */
    public static final Map<String, Expr.Builtin> BUILTINS = Collections.unmodifiableMap(new TreeMap<>(Arrays.stream(
                    Expr.Builtin.values())
            .filter(function -> function != Expr.Builtin.PAST)
            .collect(Collectors.toMap(function -> function.name().toLowerCase(Locale.ROOT), function -> function))));

    private static final Pattern PROJECTION = Pattern.compile("(?:pi|π)_?([0-9]{1,9})");

    private Functions() {}

    public static Optional<Expr.Builtin> builtin(Call call) {
        return Optional.ofNullable(call.getFunction()).map(BUILTINS::get);
    }

    /** The entry, from 1, that a call such as {@code pi_2(s)} or {@code π₂(s)} selects. */
    public static OptionalInt projection(Call call) {
        Matcher name =
                PROJECTION.matcher(Normalizer.normalize(Objects.toString(call.getFunction()), Normalizer.Form.NFKC));
        return name.matches() ? OptionalInt.of(Integer.parseInt(name.group(1))) : OptionalInt.empty();
    }

    public static Optional<Expr.Statistic> statistic(String name) {
        return Arrays.stream(Expr.Statistic.values())
                .filter(statistic -> Printer.symbol(statistic).equals(name))
                .findFirst();
    }
}
