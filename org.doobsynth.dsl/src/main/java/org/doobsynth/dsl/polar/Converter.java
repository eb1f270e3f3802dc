package org.doobsynth.dsl.polar;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.doobsynth.dsl.polar.prob.Arm;
import org.doobsynth.dsl.polar.prob.Bracket;
import org.doobsynth.dsl.polar.prob.Conditional;
import org.doobsynth.dsl.polar.prob.FiniteType;
import org.doobsynth.dsl.polar.prob.Identifier;
import org.doobsynth.dsl.polar.prob.Line;
import org.doobsynth.dsl.polar.prob.MainLoop;
import org.doobsynth.dsl.polar.prob.Script;
import org.doobsynth.dsl.polar.prob.Side;
import org.doobsynth.dsl.polar.prob.Suite;
import org.doobsynth.dsl.polar.prob.Term;
import org.doobsynth.dsl.polar.prob.Update;
import org.doobsynth.dsl.syntax.Nodes;
import org.doobsynth.dsl.syntax.Parse;
import org.doobsynth.dsl.syntax.Size;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.dsl.text.Code;
import org.doobsynth.dsl.text.Draft;
import org.doobsynth.dsl.text.Limits;
import org.doobsynth.dsl.text.Lines;
import org.doobsynth.dsl.text.Problem;

/** Writes the .doob program that a .prob file means. Analysis goes through the same text, so the two agree. */
public final class Converter {
    private final Transcript out;
    private final Naming naming;
    private final Terms terms;
    private final List<Problem> problems;

    private Converter(Transcript out, Naming naming) {
        this.out = out;
        this.naming = naming;
        this.problems = new ArrayList<>(naming.problems());
        this.terms = new Terms(out, naming, problems);
    }

    /** @param goals the queries and assumptions that will follow the text, whose names it must provide */
    public static Draft convert(String text, List<String> goals) {
        Lines lines = new Lines(text);
        Tokens tokens = PolarSyntax.tokens(text);
        Optional<Problem> excess = Size.check(tokens);
        if (excess.isPresent()) {
            return Draft.refused(excess.get());
        }
        Parse parse = Parse.of(PolarStandaloneSetup.injector(), text);
        if (parse.failure().isPresent()) {
            return Draft.refused(PolarSyntax.explain(tokens, parse.failure().get()));
        }
        Script script = (Script) parse.root().orElseThrow();
        Transcript out = new Transcript(lines, tokens);
        Converter converter = new Converter(out, new Naming(script, goals));
        converter.script(script);
        List<Problem> problems = converter.problems.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
        return new Draft(
                problems.stream().anyMatch(Problem::isError) ? Optional.empty() : Optional.of(out.text()),
                out,
                problems);
    }

    private void script(Script script) {
        MainLoop loop = script.getLoop();
        out.commentsBefore(Nodes.offset(
                script.getSetup().isEmpty() ? loop : script.getSetup().get(0)));
        declarations();
        script.getSetup().forEach(this::line);
        out.commentsBefore(Nodes.offset(loop));
        out.line().from(loop, () -> {
            header("while", loop.getGuard(), "do");
            suite(loop.getBody());
            out.line().write("end");
        });
        out.commentsBefore(Integer.MAX_VALUE);
        script.getTypes().forEach(this::invariant);
    }

    private void declarations() {
        naming.problems().forEach(rename -> out.line().write("// " + rename.message()));
        String separator = "param ";
        for (Map.Entry<String, Identifier> parameter : naming.parameters().entrySet()) {
            (separator.equals(", ") ? out : out.line())
                    .write(separator)
                    .from(parameter.getValue(), () -> out.write(parameter.getKey()));
            separator = ", ";
        }
        out.write(separator.equals(", ") ? " : real;" : "");
        if (naming.hasHorizon()) {
            out.line().write("param " + Naming.HORIZON + " : int;").line().write("assume " + Naming.HORIZON + " >= 0;");
        }
        out.blankLine();
        naming.starts().forEach((use, start) -> out.line()
                .from(use, () -> out.write(naming.of(use.getName()) + " := " + start + ";")));
    }

    private void header(String keyword, Term condition, String opener) {
        out.write(keyword + " ").from(condition, () -> terms.bracketed(condition, !(condition instanceof Bracket)));
        out.write(" " + opener);
    }

    private void suite(Suite suite) {
        out.indented(() -> {
            suite.getLines().forEach(this::line);
            out.commentsBefore(Nodes.end(suite));
        });
    }

    private void line(Line line) {
        out.commentsBefore(Nodes.offset(line));
        if (line instanceof Conditional conditional) {
            arm(conditional, 0);
        } else if (line instanceof Update update) {
            out.line().from(update, () -> update(update));
        }
    }

    private void arm(Conditional conditional, int index) {
        Arm arm = conditional.getArms().get(index);
        if (index > Limits.NESTING) {
            problems.add(
                    Nodes.problem(arm, Code.TOO_DEEP, "An 'if' may have at most " + Limits.NESTING + " branches."));
            return;
        }
        out.line().from(index == 0 ? conditional : arm, () -> {
            header("if", arm.getCondition(), "then");
            suite(arm.getBody());
            if (index + 1 < conditional.getArms().size()) {
                out.line().write("else").indented(() -> arm(conditional, index + 1));
            } else if (conditional.getOtherwise() != null) {
                out.line().write("else");
                suite(conditional.getOtherwise());
            }
            out.line().write("end");
        });
    }

    /** Every side reads the old state, so in company a random one is first drawn into a variable of its own. */
    private void update(Update update) {
        List<Side> sides = update.getSides();
        List<String> targets = update.getTargets().stream()
                .map(target -> naming.of(target.getName()))
                .toList();
        if (sides.size() != targets.size()) {
            problems.add(Nodes.problem(
                    update,
                    Code.COUNT_MISMATCH,
                    "The left side names " + targets.size() + " and the right side gives " + sides.size()
                            + ": they must be as many."));
        } else if (sides.size() == 1
                && Terms.isRandom(sides.get(0))
                && Terms.scale(sides.get(0)).isEmpty()) {
            sample(targets.get(0), sides.get(0));
        } else {
            Map<Side, String> drawn = new HashMap<>();
            for (int i = 0; i < sides.size(); i++) {
                if (Terms.isRandom(sides.get(i))) {
                    String holder = naming.fresh(targets.get(i) + "_drawn");
                    drawn.put(sides.get(i), holder);
                    sample(holder, sides.get(i));
                    out.line();
                }
            }
            out.write(String.join(", ", targets) + " := ");
            for (Side side : sides) {
                out.write(side.equals(sides.get(0)) ? "" : ", ");
                Terms.scale(side).ifPresent(scale -> {
                    terms.bracketed(scale, Terms.hasOperator(scale, "+", "-"));
                    out.write("*");
                });
                Optional.ofNullable(drawn.get(side)).ifPresentOrElse(out::write, () -> terms.term(side.getValue()));
            }
            out.write(";");
        }
    }

    private void sample(String target, Side side) {
        out.write(target + " ~~ ");
        terms.distribution(side);
        out.write(";");
    }

    private void invariant(FiniteType type) {
        List<Term> values = type.getValues();
        String name = naming.of(type.getVariable().getName());
        out.line().from(type, () -> {
            out.write("invariant " + (naming.isUnsetOnEntry(type.getVariable().getName()) ? "t > 0 ==> " : ""));
            if (type.getKind().equals("Finite")) {
                for (Term value : values) {
                    out.write((value.equals(values.get(0)) ? "" : " || ") + name + " == ");
                    terms.term(value);
                }
            } else if (type.getKind().equals("FiniteRange") && values.size() == 2) {
                terms.term(values.get(0));
                out.write(" <= " + name + " <= ");
                terms.term(values.get(1));
                out.write(" && " + name + " % 1 == 0");
            } else {
                problems.add(Nodes.problem(
                        type, Code.UNSUPPORTED, "A type is 'Finite(v1, v2, ...)' or 'FiniteRange(low, high)'."));
            }
            out.write(";");
        });
    }
}
