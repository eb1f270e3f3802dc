package org.doobsynth.engine.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Traversals of expression trees. */
public final class Exprs {
    private Exprs() {}

    /** The expression with each direct subexpression replaced by its image. */
    public static Expr mapChildren(Expr expr, UnaryOperator<Expr> image) {
        if (expr instanceof Expr.Negation e) {
            return new Expr.Negation(image.apply(e.operand()));
        } else if (expr instanceof Expr.Arithmetic e) {
            return new Expr.Arithmetic(e.operator(), image.apply(e.left()), image.apply(e.right()));
        } else if (expr instanceof Expr.Comparison e) {
            return new Expr.Comparison(e.relation(), image.apply(e.left()), image.apply(e.right()));
        } else if (expr instanceof Expr.Not e) {
            return new Expr.Not(image.apply(e.operand()));
        } else if (expr instanceof Expr.Logic e) {
            return new Expr.Logic(e.connective(), image.apply(e.left()), image.apply(e.right()));
        } else if (expr instanceof Expr.Indicator e) {
            return new Expr.Indicator(image.apply(e.condition()));
        } else if (expr instanceof Expr.Call e) {
            return new Expr.Call(e.function(), e.arguments().stream().map(image).toList());
        } else if (expr instanceof Expr.Series e) {
            return new Expr.Series(
                    e.fold(), image.apply(e.term()), e.index(), image.apply(e.from()), image.apply(e.to()));
        } else if (expr instanceof Expr.Quantity e) {
            return new Expr.Quantity(e.statistic(), image.apply(e.operand()));
        }
        return expr;
    }

    /** The direct subexpressions, from left to right. */
    public static List<Expr> children(Expr expr) {
        List<Expr> children = new ArrayList<>();
        mapChildren(expr, child -> {
            children.add(child);
            return child;
        });
        return children;
    }

    /** The names that occur free, in order of appearance. */
    public static Set<String> names(Expr expr) {
        Set<String> names = new LinkedHashSet<>();
        collectNames(expr, names);
        return names;
    }

    private static void collectNames(Expr expr, Set<String> names) {
        if (expr instanceof Expr.Name name) {
            names.add(name.id());
        } else if (expr instanceof Expr.Series series) {
            names(series.term()).stream()
                    .filter(id -> !id.equals(series.index()))
                    .forEach(names::add);
            collectNames(series.from(), names);
            collectNames(series.to(), names);
        } else {
            children(expr).forEach(child -> collectNames(child, names));
        }
    }

    /** Replaces free names, all at once. The values may not mention the index of a series. */
    public static Expr substitute(Expr expr, Map<String, Expr> values) {
        if (expr instanceof Expr.Name name) {
            return values.getOrDefault(name.id(), expr);
        } else if (expr instanceof Expr.Series series) {
            Map<String, Expr> outer = new HashMap<>(values);
            outer.remove(series.index());
            return new Expr.Series(
                    series.fold(),
                    substitute(series.term(), outer),
                    series.index(),
                    substitute(series.from(), values),
                    substitute(series.to(), values));
        }
        return mapChildren(expr, child -> substitute(child, values));
    }

    /** The parts of a conjunction, however it is bracketed. */
    public static List<Expr> conjuncts(Expr condition) {
        if (condition instanceof Expr.Logic logic && logic.connective() == Expr.Connective.AND) {
            List<Expr> parts = new ArrayList<>(conjuncts(logic.left()));
            parts.addAll(conjuncts(logic.right()));
            return parts;
        }
        return List.of(condition);
    }
}
