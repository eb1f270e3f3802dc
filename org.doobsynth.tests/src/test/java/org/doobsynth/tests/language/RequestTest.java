package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.Translation;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RequestTest {
    private static Translation translate(String text, List<String> queries, List<String> assumptions) {
        return Frontend.translate(new Request(new Source("test.doob", text), queries, assumptions));
    }

    @Test
    void extrasFollowTheFileAndHaveNoPlaceInIt() {
        Program program = translate(
                        Samples.RUIN + "// no final newline",
                        List.of("P[x == b] // win", "query E[x];"),
                        List.of("a > 2"))
                .program()
                .orElseThrow();
        assertThat(Listing.block(program.body())).endsWith("query E[t]; query P[x == b]; query E[x]");
        assertThat(program.body().get(program.body().size() - 1).span()).isEqualTo(Span.NONE);
        assertThat(program.assumptions())
                .extracting(assumption -> assumption.span().line())
                .containsExactly(3, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            E[y]          ¦ 'y' is not declared
            E[x           ¦ not closed before its end
            x             ¦ asks for one of
            E[x]; x := 1  ¦ more than one statement
            E[x] /*       ¦ never closed
            ``            ¦ Expected a value
            """)
    void aFaultInAnExtraQuerySaysSo(String query, String words) {
        Translation translation = translate(Samples.RUIN, List.of("E[x]", query), List.of());
        assertThat(translation.program()).isEmpty();
        assertThat(translation.diagnostics()).singleElement().satisfies(found -> {
            assertThat(found.message())
                    .startsWith("In the extra query '" + query + "': ")
                    .contains(words);
            assertThat(found.span()).isEqualTo(Span.NONE);
        });
    }

    @Test
    void aFaultInAnExtraAssumptionSaysSo() {
        assertThat(translate(Samples.RUIN, List.of(), List.of("x > 0")).diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith("In the extra assumption 'x > 0'");
    }

    @Test
    void anUnfinishedFileKeepsTheBlame() {
        assertThat(translate("x := 1", List.of("E[x]"), List.of()).diagnostics())
                .extracting(found -> found.code() + " " + found.span().line())
                .containsExactly("missing-semicolon 1");
    }
}
