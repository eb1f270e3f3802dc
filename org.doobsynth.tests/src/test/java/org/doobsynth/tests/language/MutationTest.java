package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.dsl.editor.Colouring;
import org.doobsynth.dsl.editor.Completion;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Folding;
import org.doobsynth.dsl.editor.Formatter;
import org.doobsynth.dsl.editor.Hover;
import org.doobsynth.dsl.editor.Occurrences;
import org.doobsynth.dsl.editor.Outline;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Report;

/** Damaged text gets diagnostics, and every editor service still answers. */
class MutationTest {
    private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|:=|~~|[=<>!]=|.");
    private static final List<String> STRANGERS = List.of(
            "\"", "/*", "//", "#", "\u200B", "\uD835", "²", "9999999999", "pi_0", "t", "sum", "E", "e", "\r", ".");

    @Provide
    Arbitrary<Source> damaged() {
        return Arbitraries.of(
                        new Source("a.doob", Samples.RUIN),
                        new Source("b.doob", Samples.EVERYTHING),
                        new Source("c.prob", Samples.POLAR))
                .flatMap(source -> Arbitraries.longs()
                        .withoutEdgeCases()
                        .map(seed -> new Source(source.name(), damage(source.text(), new Random(seed)))));
    }

    private static String damage(String text, Random random) {
        List<String> pieces = new ArrayList<>(
                PIECE.matcher(text).results().map(piece -> piece.group()).toList());
        for (int blows = 1 + random.nextInt(3); blows > 0 && !pieces.isEmpty(); blows--) {
            int at = random.nextInt(pieces.size());
            String other = pieces.get(random.nextInt(pieces.size()));
            switch (random.nextInt(6)) {
                case 0 -> pieces.subList(at, pieces.size()).clear();
                case 1 ->
                    pieces.subList(at, Math.min(pieces.size(), at + 1 + random.nextInt(8)))
                            .clear();
                case 2 -> pieces.add(at, other);
                case 3 -> pieces.add(at, STRANGERS.get(random.nextInt(STRANGERS.size())));
                case 4 -> pieces.set(at, other);
                default ->
                    pieces.replaceAll(
                            piece -> isOperand(piece) && isOperand(other) && random.nextInt(30) == 0 ? other : piece);
            }
        }
        return String.join("", pieces);
    }

    private static boolean isOperand(String piece) {
        return piece.matches("\\w");
    }

    @Property
    void damageGivesAProgramOrAnErrorInTheText(@ForAll("damaged") Source source) {
        Translation translation = Frontend.translate(new Request(source, List.of("E[t]"), List.of()));
        assertThat(translation.program().isEmpty())
                .isEqualTo(Report.of(translation.diagnostics()).hasErrors());
        assertThat(translation.diagnostics()).allSatisfy(found -> {
            assertThat(found.span().offset() + found.span().length())
                    .isBetween(0, source.text().length());
            assertThat(found.message()).doesNotContain("RULE_", "EOF", "viable", "mismatched", "null");
        });
    }

    @Property
    void editorServicesSurviveDamage(@ForAll("damaged") Source source, @ForAll @IntRange(max = 49) int phase) {
        Document document = Document.of(source);
        int length = source.text().length();
        List<Span> spans = new ArrayList<>(Folding.of(document));
        Colouring.of(document).forEach(run -> spans.add(run.span()));
        Outline.of(document).forEach(entry -> spans.add(entry.span()));
        for (int offset = phase; offset <= length; offset += 50) {
            Hover.at(document, offset, Optional.empty()).ifPresent(hover -> spans.add(hover.span()));
            Occurrences.at(document, offset).ifPresent(found -> spans.addAll(found.all()));
            assertThat(Completion.at(document, offset))
                    .allMatch(proposal -> proposal.offset() + proposal.length() <= length);
        }
        assertThat(spans).allMatch(span -> span.offset() >= 0 && span.offset() + span.length() <= length);
        document.diagnostics().forEach(found -> assertThat(document.fixes(found))
                .allMatch(fix -> !fix.apply(source.text()).equals(source.text())));
        Formatter.format(document)
                .ifPresent(text -> assertThat(Formatter.format(Document.of(new Source(source.name(), text))))
                        .contains(text));
    }
}
