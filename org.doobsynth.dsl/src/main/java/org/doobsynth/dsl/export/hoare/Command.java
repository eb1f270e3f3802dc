package org.doobsynth.dsl.export.hoare;

import java.util.List;
import java.util.stream.Stream;

/** A statement of the small language that both exports are printed from. */
sealed interface Command {
    /** A simultaneous assignment. */
    record Assign(List<Term.Var> targets, List<Term> values) implements Command {
        static Assign of(Term.Var target, Term value) {
            return new Assign(List.of(target), List.of(value));
        }
    }

    record Sample(Term.Var target, Law law, List<Term> arguments) implements Command {}

    record If(Term condition, List<Command> yes, List<Command> no) implements Command {
        /** The branch, turned round if that spares it an empty first block. */
        static If of(Term condition, List<Command> yes, List<Command> no) {
            return yes.isEmpty() ? new If(Term.condition(Op.NOT, condition), no, yes) : new If(condition, yes, no);
        }
    }

    /** A loop that tests its guard first. The number is that of the program's loop. */
    record While(int number, Term guard, List<Command> body) implements Command {}

    /** The place where a lemma's condition must hold. */
    record Check(Lemma lemma) implements Command {}

    /** The commands of one kind in a block, at any depth. */
    static <T extends Command> List<T> find(Class<T> kind, List<Command> block) {
        return within(block).filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The variables that a block may change. */
    static List<Term.Var> written(List<Command> block) {
        return Stream.concat(
                        find(Assign.class, block).stream().flatMap(assign -> assign.targets().stream()),
                        find(Sample.class, block).stream().map(Sample::target))
                .distinct()
                .toList();
    }

    /** Whether running the block may change the value of one of the terms. */
    static boolean disturbs(List<Command> block, List<Term> terms) {
        List<Term.Var> written = written(block);
        return terms.stream().flatMap(term -> term.variables().stream()).anyMatch(written::contains);
    }

    /** Every term that a block evaluates, but for those of its checks. */
    static Stream<Term> terms(List<Command> block) {
        return Stream.of(
                        find(Assign.class, block).stream().flatMap(assign -> assign.values().stream()),
                        find(Sample.class, block).stream().flatMap(sample -> sample.arguments().stream()),
                        find(If.class, block).stream().map(If::condition),
                        find(While.class, block).stream().map(While::guard))
                .flatMap(terms -> terms);
    }

    /** The number of ways through a block, with each loop's body counted once. It may be too large for an integer. */
    static double paths(List<Command> block) {
        double paths = 1;
        for (Command command : block) {
            if (command instanceof If branch) {
                paths *= paths(branch.yes()) + paths(branch.no());
            } else if (command instanceof While loop) {
                paths *= paths(loop.body());
            }
        }
        return paths;
    }

    private static Stream<Command> within(List<Command> block) {
        return block.stream().flatMap(command -> Stream.concat(Stream.of(command), parts(command)));
    }

    private static Stream<Command> parts(Command command) {
        if (command instanceof If branch) {
            return Stream.concat(within(branch.yes()), within(branch.no()));
        }
        return command instanceof While loop ? within(loop.body()) : Stream.empty();
    }
}
