package org.doobsynth.dsl.export.hoare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Statement;

/** Turns statements into commands: tables become branches, loops count {@code t}, and hints become checks. */
final class Lowering {
    private static final Expr NEXT_TIME = new Expr.Arithmetic(Expr.Operator.ADD, Expr.TIME, Expr.number(1));

    private final Names names;
    private final Terms terms;
    private final List<Lemma> lemmas;

    Lowering(Names names, Terms terms, List<Lemma> lemmas) {
        this.names = names;
        this.terms = terms;
        this.lemmas = lemmas;
    }

    List<Command> program(List<Statement> body) {
        return timed(Expr.number(0), body);
    }

    private List<Command> timed(Expr time, List<Statement> block) {
        List<Command> commands = assign(List.of(Expr.TIME.id()), List.of(time));
        commands.addAll(block(block));
        return commands;
    }

    private List<Command> block(List<Statement> block) {
        List<Command> commands = new ArrayList<>();
        block.forEach(statement -> commands.addAll(statement(statement)));
        return commands;
    }

    private List<Command> statement(Statement statement) {
        if (statement instanceof Statement.Assign s) {
            return assign(s.targets(), s.values());
        } else if (statement instanceof Statement.Sample s) {
            return sample(s.targets(), s.distribution());
        } else if (statement instanceof Statement.If s) {
            return List.of(Command.If.of(terms.of(s.condition()), block(s.then()), block(s.otherwise())));
        } else if (statement instanceof Statement.Choice s) {
            return toss(s.probability(), block(s.left()), block(s.right()));
        }
        return statement instanceof Statement.While s ? loop(s) : List.of();
    }

    /** One assignment after another reads better, and means the same if no value reads an earlier target. */
    private List<Command> assign(List<String> ids, List<Expr> exprs) {
        List<Term.Var> targets = ids.stream().map(terms::variable).toList();
        List<Term> values = converted(exprs, targets);
        List<Command> sequence = new ArrayList<>();
        for (int i = 0; i < targets.size(); i++) {
            if (Command.disturbs(sequence, List.of(values.get(i)))) {
                return new ArrayList<>(List.of(new Command.Assign(targets, values)));
            }
            sequence.add(Command.Assign.of(targets.get(i), values.get(i)));
        }
        return sequence;
    }

    private List<Command> sample(List<String> ids, Distribution distribution) {
        if (distribution instanceof Distribution.Matches matches) {
            return table(ids, matches.table().outcomes());
        } else if (distribution instanceof Distribution.Categorical table) {
            return table(ids, table.outcomes());
        }
        Distribution.Named named = (Distribution.Named) distribution;
        Law law = Law.of(named.family());
        Term.Var target = terms.variable(ids.get(0));
        if (target.sort() == law.value().sort()) {
            return List.of(draw(target, law, named.arguments()));
        }
        Term.Var drawn = names.fresh("drawn", law.value().sort());
        return List.of(draw(drawn, law, named.arguments()), Command.Assign.of(target, drawn.as(target.sort())));
    }

    /** A branch for each row keeps products with the sample linear, where one conditional term would not. */
    private List<Command> table(List<String> ids, List<Distribution.Outcome> rows) {
        List<Expr> weights =
                rows.stream().map(Distribution.Outcome::probability).toList();
        List<Command> cases = assign(ids, rows.get(rows.size() - 1).values());
        Expr rest = new Expr.Arithmetic(Expr.Operator.SUBTRACT, Expr.number(1), weights.get(0));
        if (rows.size() == 2 && weights.get(1).equals(rest)) {
            return toss(weights.get(0), assign(ids, rows.get(0).values()), cases);
        }
        Term.Var row = names.fresh("row", Sort.INT);
        for (int i = rows.size() - 2; i >= 0; i--) {
            cases = List.of(
                    new Command.If(Law.equal(row, i), assign(ids, rows.get(i).values()), cases));
        }
        List<Command> commands = new ArrayList<>(cases);
        commands.add(0, draw(row, Law.table(rows.size()), weights));
        return commands;
    }

    private List<Command> toss(Expr probability, List<Command> heads, List<Command> tails) {
        Term.Var coin = names.fresh("coin", Sort.BOOL);
        return List.of(draw(coin, Law.coin(), List.of(probability)), Command.If.of(coin, heads, tails));
    }

    private Command draw(Term.Var target, Law law, List<Expr> arguments) {
        return new Command.Sample(target, law, converted(arguments, law.parameters()));
    }

    private List<Term> converted(List<Expr> exprs, List<Term.Var> places) {
        return IntStream.range(0, exprs.size())
                .mapToObj(i -> terms.of(exprs.get(i)).as(places.get(i).sort()))
                .toList();
    }

    /** A first iteration that runs with no test is written out before the loop, where no invariant holds yet. */
    private List<Command> loop(Statement.While loop) {
        List<Command> commands = loop.unguarded() ? timed(NEXT_TIME, loop.body()) : new ArrayList<>();
        commands.add(new Command.While(loop.number(), terms.of(loop.guard()), timed(NEXT_TIME, loop.body())));
        lemmas.stream()
                .filter(lemma -> lemma.loop() == loop.number())
                .forEach(lemma -> commands.add(new Command.Check(lemma)));
        return commands;
    }
}
