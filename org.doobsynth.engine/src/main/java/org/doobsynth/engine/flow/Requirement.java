package org.doobsynth.engine.flow;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.ir.Statement;

/** A condition without which a statement means nothing, such as a probability in range. */
public record Requirement(Expr condition, String meaning, Span span) {
    private static final Expr ZERO = Expr.number(0);
    private static final Expr ONE = Expr.number(1);

    /** What a statement needs when it is reached, in the order of evaluation. Its inner blocks have their own. */
    public static List<Requirement> of(Statement statement) {
        List<Requirement> all = new ArrayList<>();
        operands(statement).forEach(expr -> collect(expr, Expr.TRUE, statement.span(), all));
        if (statement instanceof Statement.Choice choice) {
            all.add(probability(choice.probability(), choice.span()));
        } else if (statement instanceof Statement.Sample sample) {
            all.addAll(of(sample.distribution(), sample.span()));
        } else if (statement instanceof Statement.Query query && query.horizon().isPresent()) {
            all.add(new Requirement(atMost(ZERO, query.horizon().get()), "the horizon is not negative", query.span()));
        }
        return all;
    }

    /** What an expression needs to have a value. */
    public static List<Requirement> of(Expr expr, Span span) {
        List<Requirement> all = new ArrayList<>();
        collect(expr, Expr.TRUE, span, all);
        return all;
    }

    /** The expressions that a statement evaluates, outside its inner blocks. */
    public static List<Expr> operands(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return assign.values();
        } else if (statement instanceof Statement.If branch) {
            return List.of(branch.condition());
        } else if (statement instanceof Statement.Choice choice) {
            return List.of(choice.probability());
        } else if (statement instanceof Statement.While loop) {
            return List.of(loop.guard());
        } else if (statement instanceof Statement.Query query) {
            return Stream.concat(Stream.of(query.quantity()), query.horizon().stream())
                    .toList();
        } else if (statement instanceof Statement.Assert assertion) {
            return List.of(assertion.condition());
        }
        Distribution law = ((Statement.Sample) statement).distribution();
        if (law instanceof Distribution.Categorical table) {
            return table.outcomes().stream()
                    .flatMap(row -> Stream.concat(Stream.of(row.probability()), row.values().stream()))
                    .toList();
        }
        return law instanceof Distribution.Named named
                ? named.arguments()
                : List.of(((Distribution.Matches) law).letters());
    }

    private static void collect(Expr expr, Expr context, Span span, List<Requirement> all) {
        if (expr instanceof Expr.Logic logic) {
            collect(logic.left(), context, span, all);
            Expr reached = logic.connective() == Expr.Connective.OR ? new Expr.Not(logic.left()) : logic.left();
            collect(logic.right(), Expr.all(List.of(context, reached)), span, all);
            return;
        }
        if (!(expr instanceof Expr.Series)) {
            Exprs.children(expr).forEach(child -> collect(child, context, span, all));
        }
        own(expr, span)
                .forEach(need -> all.add(
                        context.equals(Expr.TRUE)
                                ? need
                                : new Requirement(
                                        new Expr.Logic(Expr.Connective.IMPLIES, context, need.condition),
                                        need.meaning,
                                        span)));
    }

    private static List<Requirement> own(Expr expr, Span span) {
        if (expr instanceof Expr.Arithmetic e
                && (e.operator() == Expr.Operator.DIVIDE || e.operator() == Expr.Operator.MODULO)) {
            return List.of(new Requirement(nonzero(e.right()), "a divisor is not zero", span));
        } else if (expr instanceof Expr.Arithmetic e && e.operator() == Expr.Operator.POWER) {
            return ofPower(e.left(), e.right(), span);
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Builtin.SQRT) {
            return List.of(new Requirement(atMost(ZERO, call.arguments().get(0)), "a square root is real", span));
        } else if (expr instanceof Expr.Call call && call.function() == Expr.Builtin.LOG) {
            return List.of(new Requirement(positive(call.arguments().get(0)), "a logarithm is real", span));
        }
        return List.of();
    }

    private static List<Requirement> ofPower(Expr base, Expr exponent, Span span) {
        if (exponent instanceof Expr.Literal n
                && n.value().isInteger()
                && n.value().signum() >= 0) {
            return List.of();
        }
        Expr whole = new Expr.Comparison(
                Expr.Relation.EQUAL, new Expr.Arithmetic(Expr.Operator.MODULO, exponent, ONE), ZERO);
        return List.of(
                new Requirement(
                        Expr.any(List.of(atMost(ZERO, exponent), nonzero(base))), "zero has no negative power", span),
                new Requirement(Expr.any(List.of(atMost(ZERO, base), whole)), "a power is real", span));
    }

    private static List<Requirement> of(Distribution law, Span span) {
        if (law instanceof Distribution.Named named) {
            String meaning = "the arguments of " + named.family().spelling() + " are in range";
            return List.of(new Requirement(range(named), meaning, span));
        } else if (law instanceof Distribution.Matches matches) {
            Expr least = Expr.number(matches.word().codePoints().distinct().count());
            return List.of(
                    new Requirement(atMost(least, matches.letters()), "the alphabet holds the word's letters", span));
        }
        List<Expr> weights = ((Distribution.Categorical) law)
                .outcomes().stream().map(Distribution.Outcome::probability).toList();
        if (weights.size() == 2
                && weights.get(1).equals(new Expr.Arithmetic(Expr.Operator.SUBTRACT, ONE, weights.get(0)))) {
            return List.of(probability(weights.get(0), span));
        }
        List<Requirement> all = new ArrayList<>();
        weights.stream()
                .distinct()
                .forEach(p -> all.add(new Requirement(atMost(ZERO, p), "a probability is not negative", span)));
        Expr total = weights.stream()
                .reduce((a, b) -> new Expr.Arithmetic(Expr.Operator.ADD, a, b))
                .orElse(ZERO);
        all.add(new Requirement(
                new Expr.Comparison(Expr.Relation.EQUAL, total, ONE), "the probabilities sum to 1", span));
        return all;
    }

    private static Expr range(Distribution.Named law) {
        Expr first = law.arguments().get(0);
        Expr last = law.arguments().get(law.arguments().size() - 1);
        return Expr.all(
                switch (law.family()) {
                    case UNIFORM_INTEGER, UNIFORM_REAL -> List.of(atMost(first, last));
                    case BINOMIAL -> List.of(atMost(ZERO, first), atMost(ZERO, last), atMost(last, ONE));
                    case POISSON, NORMAL -> List.of(atMost(ZERO, last));
                    case GEOMETRIC -> List.of(positive(first), atMost(first, ONE));
                    case EXPONENTIAL, LAPLACE -> List.of(positive(last));
                    case GAMMA, BETA -> List.of(positive(first), positive(last));
                });
    }

    private static Requirement probability(Expr p, Span span) {
        return new Requirement(Expr.all(List.of(atMost(ZERO, p), atMost(p, ONE))), "a probability is in range", span);
    }

    private static Expr atMost(Expr left, Expr right) {
        return new Expr.Comparison(Expr.Relation.AT_MOST, left, right);
    }

    private static Expr positive(Expr value) {
        return new Expr.Comparison(Expr.Relation.LESS, ZERO, value);
    }

    private static Expr nonzero(Expr value) {
        return new Expr.Comparison(Expr.Relation.UNEQUAL, value, ZERO);
    }
}
