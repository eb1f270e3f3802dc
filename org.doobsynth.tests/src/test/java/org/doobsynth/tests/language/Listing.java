package org.doobsynth.tests.language;

import java.util.List;
import java.util.stream.Collectors;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.engine.ir.Distribution;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Statement;

/** A program of the IR as text, with no positions, so that two programs can be compared. */
public final class Listing {
    private Listing() {}

    public static String of(String text) {
        return of(new Source("test.doob", text));
    }

    public static String of(Source source) {
        Translation translation = Frontend.translate(Request.of(source));
        return block(translation
                .program()
                .orElseThrow(() -> new AssertionError(translation.diagnostics()))
                .body());
    }

    /** The whole tree, with every bracket that its shape implies. */
    public static String tree(Program program) {
        return program.toString().replaceAll("Span\\[[^]]*]|text=[^\n]*?, span=", "");
    }

    public static String block(List<Statement> block) {
        return block.stream().map(Listing::statement).collect(Collectors.joining("; "));
    }

    private static String statement(Statement statement) {
        if (statement instanceof Statement.Assign assign) {
            return String.join(", ", assign.targets()) + " := " + list(assign.values());
        } else if (statement instanceof Statement.Sample sample) {
            return String.join(", ", sample.targets()) + " ~~ " + law(sample.distribution());
        } else if (statement instanceof Statement.If branch) {
            return "if " + Printer.text(branch.condition()) + " {" + block(branch.then()) + "} {"
                    + block(branch.otherwise()) + "}";
        } else if (statement instanceof Statement.Choice choice) {
            return "{" + block(choice.left()) + "} [" + Printer.text(choice.probability()) + "] {"
                    + block(choice.right()) + "}";
        } else if (statement instanceof Statement.While loop) {
            return (loop.unguarded() ? "do-while " : "while ") + Printer.text(loop.guard()) + " {" + block(loop.body())
                    + "}"
                    + loop.claims().stream()
                            .map(claim -> " " + claim.kind() + " " + Printer.text(claim.expr()))
                            .collect(Collectors.joining());
        } else if (statement instanceof Statement.Query query) {
            return "query " + Printer.text(query.quantity())
                    + query.horizon()
                            .map(steps -> " after " + Printer.text(steps))
                            .orElse("");
        }
        return "assert " + Printer.text(((Statement.Assert) statement).condition());
    }

    private static String law(Distribution law) {
        if (law instanceof Distribution.Categorical table) {
            return table.outcomes().stream()
                    .map(row -> list(row.values()) + ": " + Printer.text(row.probability()))
                    .collect(Collectors.joining(" | ", "<", ">"));
        } else if (law instanceof Distribution.Named named) {
            return named.family().spelling() + "(" + list(named.arguments()) + ")";
        }
        return ((Distribution.Matches) law).word() + " of " + Printer.text(((Distribution.Matches) law).letters());
    }

    private static String list(List<Expr> values) {
        return values.stream().map(Printer::text).collect(Collectors.joining(", "));
    }
}
