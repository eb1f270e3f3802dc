package org.doobsynth.dsl.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.doobsynth.dsl.Checked;
import org.doobsynth.dsl.doob.Loop;
import org.doobsynth.dsl.doob.LoopGoal;
import org.doobsynth.dsl.flow.Placement;
import org.doobsynth.dsl.render.ResultText;
import org.doobsynth.dsl.syntax.DeepStack;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.text.Edit;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.text.Problem;
import org.doobsynth.engine.ir.Claim;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Exprs;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;

/** Writes what the analysis found by itself into the program, as the goals that a user could have written. */
public final class FoundGoals {
    private static final String TITLE = "Write the found seeds, hints and variant into the program";

    private FoundGoals() {}

    /**
     * The change, unless the program has all of it already.
     *
     * @param report the analysis of this very text
     */
    public static Optional<Fix> write(Document document, Report report) {
        if (report.hasErrors() || document.program().isEmpty()) {
            return Optional.empty();
        }
        return DeepStack.call(() -> {
            List<Loop> loops = Nodes.within(document.model().orElseThrow(), Loop.class);
            List<Edit> edits = new ArrayList<>();
            for (int i = 0; i < loops.size(); i++) {
                Loop loop = loops.get(i);
                List<String> goals = found(document, report, loop, i + 1)
                        .filter(goal -> isValid(document, loop, goal))
                        .toList();
                if (!goals.isEmpty()) {
                    edits.add(after(document, loop, goals));
                }
            }
            return edits.isEmpty() ? Optional.empty() : Optional.of(new Fix(TITLE, edits));
        });
    }

    private static Stream<String> found(Document document, Report report, Loop loop, int number) {
        List<Claim> written =
                document.program().orElseThrow().loops().get(number - 1).claims();
        List<String> goals = new ArrayList<>();
        report.martingales().stream()
                .filter(martingale -> martingale.inferred() && martingale.loop() == number)
                .filter(martingale -> !hasCases(report) || !isOfOneCase(martingale))
                .forEach(martingale -> goals.add(goal(Claim.Kind.SEED, martingale.seed())));
        report.loops().stream().filter(facts -> facts.loop() == number).forEach(facts -> {
            facts.exitFacts().stream()
                    .filter(fact -> !said(written).containsAll(Exprs.conjuncts(fact)))
                    .forEach(fact -> goals.add(goal(Claim.Kind.HINT, fact)));
            if (facts.termination().writable()
                    && written.stream().noneMatch(claim -> claim.kind() == Claim.Kind.VARIANT)) {
                facts.termination().variant().ifPresent(variant -> goals.add(goal(Claim.Kind.VARIANT, variant)));
            }
        });
        written.forEach(claim -> goals.removeIf(goal(claim.kind(), claim.expr())::equals));
        if (!goals.isEmpty()) {
            // A program with goals no longer gets the natural queries, so those that were answered are written too.
            report.answers().stream()
                    .filter(answer -> answer.implicit() && !(answer.result() instanceof Result.Unknown))
                    .filter(answer -> answer.span().offset() == Nodes.offset(loop))
                    .forEach(answer -> goals.add("query " + answer.query() + ";"));
        }
        return goals.stream().distinct();
    }

    private static boolean hasCases(Report report) {
        return report.answers().stream()
                .anyMatch(answer -> ResultText.ranges(answer.result()).size() > 1);
    }

    /** Written seeds are tried first, so one that serves only one case of an answer would recast all its cases. */
    private static boolean isOfOneCase(Martingale martingale) {
        return !martingale.when().equals(Expr.TRUE) || mayBeUndefined(martingale.seed());
    }

    private static boolean mayBeUndefined(Expr expr) {
        return (expr instanceof Expr.Arithmetic division
                        && division.operator() == Expr.Operator.DIVIDE
                        && !Exprs.names(division.right()).isEmpty())
                || Exprs.children(expr).stream().anyMatch(FoundGoals::mayBeUndefined);
    }

    /** The conjuncts of the written hints, which need no repeating. Nor does "false", of a loop that never exits. */
    private static Set<Expr> said(List<Claim> written) {
        return Stream.concat(
                        Stream.of(Expr.FALSE),
                        written.stream()
                                .filter(claim -> claim.kind() == Claim.Kind.HINT)
                                .flatMap(hint -> Exprs.conjuncts(hint.expr()).stream()))
                .collect(Collectors.toSet());
    }

    private static String goal(Claim.Kind kind, Expr expr) {
        return kind.name().toLowerCase(Locale.ROOT) + " " + Printer.text(expr) + ";";
    }

    /** The engine may speak of what a goal cannot, such as another loop's history. */
    private static boolean isValid(Document document, Loop loop, String goal) {
        String text = Fix.of(TITLE, after(document, loop, List.of(goal)))
                .apply(document.source().text());
        return Checked.of(text).problems().stream().noneMatch(Problem::isError);
    }

    private static Edit after(Document document, Loop loop, List<String> goals) {
        Lines lines = document.lines();
        List<LoopGoal> written = Placement.goalsAfter(loop);
        int end = Nodes.end(written.isEmpty() ? loop : written.get(written.size() - 1));
        int lineEnd = lines.end(lines.number(end));
        boolean remarkFollows =
                document.source().text().substring(end, lineEnd).stripLeading().startsWith("//");
        String gap = lines.separator() + lines.indentation(Nodes.offset(loop));
        return Edit.insert(remarkFollows ? lineEnd : end, gap + String.join(gap, goals));
    }
}
