package org.doobsynth.cli;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.doobsynth.dsl.render.ResultText;
import org.doobsynth.dsl.render.Status;
import org.doobsynth.engine.evaluation.Decimal;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.ir.Rational;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Answer;
import org.doobsynth.engine.report.Diagnostic;
import org.doobsynth.engine.report.LoopFacts;
import org.doobsynth.engine.report.Martingale;
import org.doobsynth.engine.report.Obligation;
import org.doobsynth.engine.report.Recheck;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.doobsynth.engine.report.Step;
import org.doobsynth.engine.report.Stopping;
import org.doobsynth.engine.report.Verdict;
import org.doobsynth.engine.report.Witness;

/** Reports as one JSON document. Every formula and every exact number is a string in the language's syntax. */
final class JsonReport {
    private static final int FORMAT = 1;

    private final boolean explain;
    private final JsonArray files = new JsonArray();

    JsonReport(boolean explain) {
        this.explain = explain;
    }

    void add(String name, Report report, Point point) {
        // Readers take the first entry with a goal's line for that goal's, so what the user wrote comes first.
        List<Obligation> obligations = report.obligations().stream()
                .sorted(Comparator.comparing(obligation -> obligation.kind() == Obligation.Kind.CONDITION))
                .toList();
        List<Martingale> martingales = report.martingales().stream()
                .sorted(Comparator.comparing(Martingale::inferred))
                .toList();
        JsonObject file = new JsonObject();
        file.addProperty("file", name);
        file.add("diagnostics", array(report.diagnostics(), JsonReport::diagnostic));
        file.add("assumed", array(report.assumed(), JsonReport::formula));
        file.add("loops", array(report.loops(), JsonReport::loop));
        file.add("martingales", array(martingales, this::martingale));
        file.add("obligations", array(obligations, JsonReport::obligation));
        file.add("queries", array(report.answers(), answer -> answer(answer, point)));
        files.add(file);
    }

    String text() {
        JsonObject document = new JsonObject();
        document.addProperty("format", FORMAT);
        document.add("files", files);
        return new GsonBuilder()
                .setPrettyPrinting()
                .disableHtmlEscaping()
                .create()
                .toJson(document);
    }

    private static JsonObject diagnostic(Diagnostic diagnostic) {
        JsonObject json = at(diagnostic.span());
        json.addProperty("severity", word(diagnostic.severity()));
        json.addProperty("code", diagnostic.code());
        json.addProperty("message", diagnostic.message());
        return json;
    }

    private static JsonObject loop(LoopFacts loop) {
        JsonObject json = at(loop.span());
        json.addProperty("termination", word(loop.termination().strength()));
        json.addProperty("argument", loop.termination().argument());
        loop.termination().variant().ifPresent(variant -> json.add("variant", formula(variant)));
        json.add("invariant", array(loop.invariant(), JsonReport::formula));
        json.add("exit", array(loop.exitFacts(), JsonReport::formula));
        return json;
    }

    private JsonObject martingale(Martingale martingale) {
        JsonObject json = at(martingale.span());
        json.add("seed", formula(martingale.seed()));
        json.add("martingale", formula(martingale.martingale()));
        json.add("when", formula(martingale.when()));
        json.add("drift", formula(martingale.drift()));
        json.addProperty("inferred", martingale.inferred());
        if (martingale.stopping() instanceof Stopping.Applies applies) {
            json.addProperty("rule", applies.rule().title());
            martingale.fact().ifPresent(fact -> json.add("fact", formula(fact)));
        } else if (martingale.stopping() instanceof Stopping.Open open) {
            json.addProperty("reason", open.reason());
        }
        derivation(json, martingale.derivation());
        return json;
    }

    private static JsonObject obligation(Obligation obligation) {
        JsonObject json = at(obligation.span());
        json.addProperty("kind", word(obligation.kind()));
        json.addProperty("claim", obligation.claim());
        json.addProperty("status", Status.of(obligation.verdict()).word());
        json.addProperty("reason", obligation.verdict().reason());
        if (obligation.verdict() instanceof Verdict.Refuted refuted) {
            JsonObject witness = new JsonObject();
            witness.add("parameters", values(refuted.witness().parameters()));
            witness.add("run", array(refuted.witness().run(), JsonReport::frame));
            json.add("witness", witness);
        }
        return json;
    }

    private static JsonObject frame(Witness.Frame frame) {
        JsonObject json = new JsonObject();
        json.add("draws", array(frame.draws(), draw -> {
            JsonObject drawn = at(draw.span());
            drawn.addProperty("name", draw.name());
            drawn.addProperty("value", draw.value().toString());
            return drawn;
        }));
        json.add("state", values(frame.state()));
        return json;
    }

    private JsonObject answer(Answer answer, Point point) {
        JsonObject json = at(answer.span());
        json.addProperty("query", answer.query());
        json.addProperty("status", Status.of(answer.result()).word());
        cases(json, answer.result());
        if (answer.result() instanceof Result.Conditional conditional) {
            json.add("open", array(conditional.open(), JsonPrimitive::new));
        }
        json.add("rules", array(answer.rules(), rule -> new JsonPrimitive(rule.title())));
        json.addProperty("implicit", answer.implicit());
        answer.recheck().ifPresent(outcome -> json.add("recheck", recheck(outcome)));
        if (!point.isEmpty() && !(answer.result() instanceof Result.Unknown)) {
            JsonObject there = new JsonObject();
            there.add("point", values(point.values()));
            cases(there, Evaluation.at(answer.result(), point));
            json.add("at", there);
        }
        derivation(json, answer.derivation());
        return json;
    }

    private static JsonObject recheck(Recheck outcome) {
        JsonObject json = new JsonObject();
        if (outcome instanceof Recheck.Disagreed disagreed) {
            json.addProperty("status", "disagreed");
            json.addProperty("reason", disagreed.reason());
        } else if (outcome instanceof Recheck.Skipped skipped) {
            json.addProperty("status", "not rechecked");
            json.addProperty("reason", skipped.reason());
        } else {
            json.addProperty("status", "confirmed");
        }
        return json;
    }

    private static void cases(JsonObject parent, Result result) {
        parent.add("cases", array(ResultText.ranges(result), range -> {
            JsonObject json = new JsonObject();
            json.add("when", formula(range.when()));
            if (result instanceof Result.Bounded) {
                range.lower().ifPresent(lower -> number(json, "lower", "lowerDecimal", lower));
                range.upper().ifPresent(upper -> number(json, "upper", "upperDecimal", upper));
            } else {
                range.lower().ifPresent(value -> number(json, "value", "decimal", value));
            }
            return json;
        }));
        if (result instanceof Result.Unknown unknown) {
            parent.addProperty("reason", unknown.reason());
        }
    }

    private static void number(JsonObject parent, String exactKey, String decimalKey, Expr value) {
        parent.add(exactKey, formula(value));
        Decimal.of(value).ifPresent(decimal -> parent.addProperty(decimalKey, decimal.text()));
    }

    private void derivation(JsonObject parent, List<Step> steps) {
        if (explain) {
            parent.add("derivation", array(steps, step -> {
                JsonObject json = new JsonObject();
                json.addProperty("text", step.text());
                step.formula().ifPresent(formula -> json.add("formula", formula(formula)));
                return json;
            }));
        }
    }

    private static JsonObject at(Span span) {
        JsonObject json = new JsonObject();
        json.addProperty("line", span.line());
        json.addProperty("column", span.column());
        return json;
    }

    private static JsonObject values(Map<String, Rational> values) {
        JsonObject json = new JsonObject();
        values.forEach((name, value) -> json.addProperty(name, value.toString()));
        return json;
    }

    private static JsonElement formula(Expr expr) {
        return new JsonPrimitive(Printer.text(expr));
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    private static <T> JsonArray array(List<T> items, Function<T, JsonElement> convert) {
        JsonArray json = new JsonArray();
        items.forEach(item -> json.add(convert.apply(item)));
        return json;
    }
}
