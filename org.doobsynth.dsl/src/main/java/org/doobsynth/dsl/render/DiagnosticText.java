package org.doobsynth.dsl.render;

import java.util.List;
import java.util.Locale;
import org.doobsynth.dsl.Source;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;

/** A diagnostic as compilers print them: {@code file:line:column: message}, the source line and a caret. */
public final class DiagnosticText {
    private static final int EXCERPT = 110;
    private static final String CUT = "...";

    private DiagnosticText() {}

    public static List<Line> of(Source source, List<Diagnostic> diagnostics) {
        return diagnostics.stream().flatMap(each -> of(source, each).stream()).toList();
    }

    private static List<Line> of(Source source, Diagnostic diagnostic) {
        Span span = diagnostic.span();
        Style style =
                switch (diagnostic.severity()) {
                    case ERROR -> Style.BAD;
                    case WARNING -> Style.OPEN;
                    case INFO -> Style.FAINT;
                };
        String place = span.line() == 0 ? source.name() : source.name() + ":" + span.line() + ":" + span.column();
        Line head = Line.link(place, Style.HEADING, span)
                .then(": ")
                .then(diagnostic.severity().name().toLowerCase(Locale.ROOT) + ":", style)
                .then(" " + diagnostic.message())
                .then(" [" + diagnostic.code() + "]", Style.FAINT);
        String text = span.line() == 0 || source.refusal().isPresent()
                ? ""
                : source.lines().text(span.line());
        if (text.isBlank()) {
            return List.of(head);
        }
        int at = Math.min(span.column() - 1, text.length());
        int from = at > EXCERPT - 20 ? at - EXCERPT / 2 : 0;
        int to = Math.min(text.length(), from + EXCERPT);
        String before = (from > 0 ? CUT : "") + printable(text.substring(from, at));
        String marked = printable(text.substring(at, Math.min(to, at + span.length())));
        String after = printable(text.substring(at, to)).stripTrailing() + (to < text.length() ? CUT : "");
        String number = String.format(Locale.ROOT, "%4d", span.line());
        return List.of(
                head,
                Line.of(number + " | ", Style.FAINT).then(before + after),
                Line.of(" ".repeat(number.length()) + " | ", Style.FAINT)
                        .then(" ".repeat(columns(before)))
                        .then("^".repeat(Math.max(1, columns(marked))), style));
    }

    /** Control characters would move the caret, or drive the terminal. */
    private static String printable(String text) {
        return text.replace("\t", "    ").replaceAll("\\p{Cc}", " ").replaceAll("\\p{Cf}", "");
    }

    private static int columns(String text) {
        return text.codePoints()
                .map(c -> Character.getType(c) == Character.NON_SPACING_MARK ? 0 : Character.isIdeographic(c) ? 2 : 1)
                .sum();
    }
}
