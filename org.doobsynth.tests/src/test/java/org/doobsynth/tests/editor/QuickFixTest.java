package org.doobsynth.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.tests.language.Marked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixTest {
    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            // walk¶x := ⟦⟧n;                         ¦ Declare 'param n : int;'  ¦ // walk¶param n : int;¶x := n;
            z ~~ Bern(⟦⟧p);                           ¦ Declare 'param p : real;' ¦ param p : real;¶z ~~ Bern(p);
            total := 1; x := to⟦⟧tl;                  ¦ Change to 'total'         ¦ total := 1; x := total;
            z ~~ ⟦⟧Poison(1);                         ¦ Change to 'Poisson'       ¦ z ~~ Poisson(1);
            x := ⟦⟧0,5;                               ¦ Change to '0.5'           ¦ x := 0.5;
            x := 1; y := ⟦⟧2x;                        ¦ Insert '*'                ¦ x := 1; y := 2*x;
            ⟦⟧While (true) do skip; end               ¦ Change to 'while'         ¦ while (true) do skip; end
            ⟦⟧x = 1;                                  ¦ Change to ':='            ¦ x := 1;
            x := 1⟦⟧                                  ¦ Insert ';'                ¦ x := 1;
            x := ⟦⟧x + 1;                             ¦ Start 'x' at 0            ¦ x := 0;¶x := x + 1;
            """)
    void aFixMendsItsFault(String program, String title, String mended) {
        assertThat(mend(program, title)).isEqualTo(mended.replace('¶', '\n'));
    }

    @ParameterizedTest
    @CsvSource({"while, While", "x =, x :=", "**, ^", "0.5, '0,5'"})
    void aSlipInAPolarFileIsFixedToo(String right, String wrong) {
        String clean = "x = 2\nwhile true:\n  y = x**2 {0.5} x\nend\n";
        String text = clean.replace(right, wrong);
        Document document = Document.of(new Source("test.prob", text));
        assertThat(document.fixes(document.diagnostics().get(0)).get(0).apply(text))
                .isEqualTo(clean);
    }

    @Test
    void missingHistoryRepeatsTheValueOnEntry() {
        assertThat(mend("x := 5;¶while (x > 0) do x := ⟦⟧x[-3]; end", "Add the missing initial history of 'x'"))
                .isEqualTo("x := 5;\nx[-1] := x;\nx[-2] := x;\nwhile (x > 0) do x := x[-3]; end");
    }

    @Test
    void aLaterSyntaxErrorIsFixedAtItsOwnPlace() {
        Document document = Marked.of("x = 1;¶y = 2;⟦⟧").document();
        assertThat(document.fixes(document.diagnostics().get(1)).get(0).apply("x = 1;\ny = 2;"))
                .isEqualTo("x = 1;\ny := 2;");
    }

    private static String mend(String program, String title) {
        Marked marked = Marked.of(program);
        List<Fix> fixes = marked.document().fixesAt(marked.offset());
        assertThat(fixes).extracting(Fix::title).contains(title);
        String mended = fixes.stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow()
                .apply(marked.text());
        assertThat(Document.of(new Source("test.doob", mended)).diagnostics()).isEmpty();
        return mended;
    }
}
