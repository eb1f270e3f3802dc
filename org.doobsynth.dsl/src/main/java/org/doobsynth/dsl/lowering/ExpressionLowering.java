package org.doobsynth.dsl.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.doobsynth.dsl.doob.Binary;
import org.doobsynth.dsl.doob.Call;
import org.doobsynth.dsl.doob.Chain;
import org.doobsynth.dsl.doob.Counter;
import org.doobsynth.dsl.doob.Denial;
import org.doobsynth.dsl.doob.Expression;
import org.doobsynth.dsl.doob.Group;
import org.doobsynth.dsl.doob.Infinite;
import org.doobsynth.dsl.doob.Iverson;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.Numeral;
import org.doobsynth.dsl.doob.Quantity;
import org.doobsynth.dsl.doob.Reference;
import org.doobsynth.dsl.doob.Row;
import org.doobsynth.dsl.doob.Series;
import org.doobsynth.dsl.doob.Signed;
import org.doobsynth.dsl.doob.Table;
import org.doobsynth.dsl.doob.Target;
import org.doobsynth.dsl.doob.TruthValue;
import org.doobsynth.dsl.doob.Word;
import org.doobsynth.dsl.doob.util.DoobSwitch;
import org.doobsynth.dsl.flow.Placement;
import org.doobsynth.dsl.types.Functions;
import org.doobsynth.dsl.types.Law;
import org.doobsynth.dsl.types.Type;
import org.doobsynth.dsl.types.Types;
import org.doobsynth.dsl.validation.Semantics;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;

/** Translates valid expressions, keeping the shape in which they were written. */
final class ExpressionLowering extends DoobSwitch<Expr> {
    private final Semantics semantics;
    private final Scalars scalars;

    ExpressionLowering(Semantics semantics, Scalars scalars) {
        this.semantics = semantics;
        this.scalars = scalars;
    }

    /** A number or a condition. */
    Expr of(Expression expression) {
        return doSwitch(expression);
    }

    /** A value of any type as the numbers that hold it: one for each entry of a tuple, and 1 for true. */
    List<Expr> stored(Expression expression) {
        if (expression instanceof Group group) {
            return group.getEntries().stream()
                    .flatMap(entry -> stored(entry).stream())
                    .toList();
        } else if (expression instanceof Reference reference) {
            return read(reference);
        } else if (expression instanceof Call call && Functions.projection(call).isPresent()) {
            Expression operand = call.getArguments().get(0);
            List<Type> entries = ((Type.Tuple) semantics.types().of(operand)).entries();
            int entry = Functions.projection(call).getAsInt() - 1;
            int from = new Type.Tuple(entries.subList(0, entry)).width();
            return stored(operand).subList(from, from + entries.get(entry).width());
        } else if (expression instanceof TruthValue truth) {
            return List.of(Expr.number(truth.isValue() ? 1 : 0));
        }
        return List.of(isCondition(expression) ? new Expr.Indicator(of(expression)) : of(expression));
    }

    private List<Expr> read(Reference reference) {
        String name = reference.getSymbol().getName();
        if (reference.getIndex() != null) {
            Loop loop = Placement.historyOwner(Placement.command(reference)).orElseThrow();
            return Scalars.reads(scalars.of(name, loop, semantics.history().back(reference)));
        }
        return reference.getSymbol() instanceof Target ? Scalars.reads(scalars.of(name)) : List.of(new Expr.Name(name));
    }

    private boolean isCondition(Expression expression) {
        return semantics.types().of(expression) == Type.Scalar.CONDITION;
    }

    private Expr loaded(Expression expression) {
        Expr number = stored(expression).get(0);
        return isCondition(expression) ? new Expr.Comparison(Expr.Relation.EQUAL, number, Expr.number(1)) : number;
    }

    @Override
    public Expr caseReference(Reference reference) {
        return loaded(reference);
    }

    @Override
    public Expr caseCall(Call call) {
        return Functions.builtin(call)
                .<Expr>map(function -> new Expr.Call(
                        function, call.getArguments().stream().map(this::of).toList()))
                .orElseGet(() -> loaded(call));
    }

    @Override
    public Expr caseBinary(Binary binary) {
        Expr left = of(binary.getLeft());
        Expr right = of(binary.getRight());
        String operator = binary.getOperator().name();
        return isCondition(binary)
                ? new Expr.Logic(Expr.Connective.valueOf(operator), left, right)
                : new Expr.Arithmetic(Expr.Operator.valueOf(operator), left, right);
    }

    @Override
    public Expr caseChain(Chain chain) {
        List<List<Expr>> operands =
                chain.getOperands().stream().map(this::stored).toList();
        List<Expr> links = new ArrayList<>();
        for (int i = 0; i < chain.getRelations().size(); i++) {
            Expr.Relation relation =
                    Expr.Relation.valueOf(chain.getRelations().get(i).name());
            List<Expr> entries = new ArrayList<>();
            for (int entry = 0; entry < operands.get(i).size(); entry++) {
                entries.add(new Expr.Comparison(
                        relation,
                        operands.get(i).get(entry),
                        operands.get(i + 1).get(entry)));
            }
            links.add(relation == Expr.Relation.UNEQUAL ? Expr.any(entries) : Expr.all(entries));
        }
        return Expr.all(links);
    }

    @Override
    public Expr caseNumeral(Numeral numeral) {
        return new Expr.Literal(semantics.constants().of(numeral).orElseThrow());
    }

    @Override
    public Expr caseSigned(Signed signed) {
        return signed.isNegative() ? new Expr.Negation(of(signed.getOperand())) : of(signed.getOperand());
    }

    @Override
    public Expr caseDenial(Denial denial) {
        return new Expr.Not(of(denial.getOperand()));
    }

    @Override
    public Expr caseGroup(Group group) {
        return of(group.getEntries().get(0));
    }

    @Override
    public Expr caseIverson(Iverson iverson) {
        return new Expr.Indicator(of(iverson.getCondition()));
    }

    @Override
    public Expr caseTruthValue(TruthValue truth) {
        return new Expr.Truth(truth.isValue());
    }

    @Override
    public Expr caseInfinite(Infinite infinite) {
        return Expr.INFINITY;
    }

    @Override
    public Expr caseCounter(Counter counter) {
        return Expr.TIME;
    }

    @Override
    public Expr caseSeries(Series series) {
        Expr.Fold fold = series.isProduct() ? Expr.Fold.PROD : Expr.Fold.SUM;
        return new Expr.Series(
                fold, of(series.getTerm()), series.getIndex().getName(), of(series.getFrom()), of(series.getTo()));
    }

    @Override
    public Expr caseQuantity(Quantity quantity) {
        return new Expr.Quantity(Functions.statistic(quantity.getStatistic()).orElseThrow(), of(quantity.getOperand()));
    }

    Distribution law(Call call) {
        List<Expression> arguments = call.getArguments();
        Law law = Law.named(call.getFunction()).orElseThrow();
        return switch (law) {
            case BERNOULLI -> bernoulli(arguments);
            case CATEGORICAL ->
                new Distribution.Categorical(((Table) arguments.get(0))
                        .getRows().stream()
                                .map(row -> new Distribution.Outcome(stored(row.getValue()), of(row.getWeight())))
                                .toList());
            case MATCHES -> new Distribution.Matches(Types.letters((Word) arguments.get(0)), of(arguments.get(1)));
            default ->
                new Distribution.Named(
                        law.family().orElseThrow(),
                        arguments.stream().map(this::of).toList());
        };
    }

    private Distribution bernoulli(List<Expression> arguments) {
        Distribution.Categorical coin =
                Distribution.Categorical.bernoulli(of(arguments.get(0)), Expr.number(1), Expr.number(0));
        if (arguments.size() == 1) {
            return coin;
        }
        List<Row> rows = ((Table) arguments.get(1)).getRows();
        return new Distribution.Categorical(IntStream.range(0, 2)
                .mapToObj(side -> new Distribution.Outcome(
                        stored(rows.get(side).getValue()),
                        coin.outcomes().get(side).probability()))
                .toList());
    }
}
