package org.doobsynth.dsl.export.hoare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lifts samples and loops out of their branches. Each keeps the condition under which it ran: a sample from an
 * empty range, in a branch that is not taken, would otherwise drop the run and let a false hint pass.
 */
final class Flattening {
    private final Triples triples;
    private final List<Term.Var> added;
    private final Term when;
    private final List<Segment> segments = new ArrayList<>();

    /** Plain commands that come after the segments. They are held back so that a branch is cut as seldom as can be. */
    private final List<Command> pending = new ArrayList<>();

    private Flattening(Triples triples, List<Term.Var> added, Term when, List<Command> block) {
        this.triples = triples;
        this.added = added;
        this.when = when;
        block.forEach(this::add);
    }

    /** The segments of a block. The variables that they need besides the block's own are appended to the list. */
    static List<Segment> of(Triples triples, List<Command> block, List<Term.Var> added) {
        Flattening flat = new Flattening(triples, added, Truth.TRUE, block);
        flat.flush();
        return flat.segments;
    }

    private void add(Command command) {
        if (command instanceof Command.Sample sample) {
            draw(sample);
        } else if (command instanceof Command.While loop) {
            loop(loop);
        } else if (command instanceof Command.If branch && !isPlain(branch)) {
            cut(branch);
        } else {
            pending.add(command);
        }
    }

    private static boolean isPlain(Command command) {
        return Command.find(Command.Sample.class, List.of(command)).isEmpty()
                && Command.find(Command.While.class, List.of(command)).isEmpty();
    }

    private void draw(Command.Sample sample) {
        boolean always = when.equals(Truth.TRUE);
        if (always || Command.disturbs(pending, sample.arguments())) {
            flush();
        }
        if (always || !triples.state().contains(sample.target())) {
            segments.add(new Segment.Draw(when, sample));
            return;
        }
        Term.Var drawn = fresh("drawn", sample.target().sort());
        segments.add(new Segment.Draw(when, new Command.Sample(drawn, sample.law(), sample.arguments())));
        pending.add(Command.Assign.of(sample.target(), drawn));
    }

    private void loop(Command.While loop) {
        flush();
        Map<Term.Var, Term.Var> copies = new LinkedHashMap<>();
        if (!when.equals(Truth.TRUE)) {
            Command.written(loop.body()).stream()
                    .filter(triples.state()::contains)
                    .forEach(variable -> copies.put(variable, fresh(variable.name() + "_before", variable.sort())));
        }
        segments.add(new Segment.Loop(when, loop.number(), loop.guard(), of(triples, loop.body(), added), copies));
    }

    private void cut(Command.If branch) {
        flush();
        Term taken = branch.condition();
        if (Command.disturbs(List.of(branch), List.of(taken))) {
            Term.Var saved = fresh("taken", Sort.BOOL);
            segments.add(new Segment.Plain(List.of(Command.Assign.of(saved, taken))));
            taken = saved;
        }
        Flattening yes = new Flattening(triples, added, Term.all(List.of(when, taken)), branch.yes());
        Flattening no =
                new Flattening(triples, added, Term.all(List.of(when, Term.condition(Op.NOT, taken))), branch.no());
        segments.addAll(yes.segments);
        segments.addAll(no.segments);
        if (!yes.pending.isEmpty() || !no.pending.isEmpty()) {
            pending.add(Command.If.of(taken, yes.pending, no.pending));
        }
    }

    private void flush() {
        if (!pending.isEmpty()) {
            List<Command> commands = List.copyOf(pending);
            segments.add(new Segment.Plain(
                    when.equals(Truth.TRUE) ? commands : List.of(new Command.If(when, commands, List.of()))));
            pending.clear();
        }
    }

    private Term.Var fresh(String stem, Sort sort) {
        Term.Var variable = triples.names().fresh(stem, sort);
        added.add(variable);
        return variable;
    }
}
