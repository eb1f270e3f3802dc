package org.doobsynth.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Colouring;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Folding;
import org.doobsynth.dsl.editor.Occurrences;
import org.doobsynth.dsl.editor.Outline;
import org.doobsynth.dsl.editor.Rename;
import org.doobsynth.dsl.text.Fix;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.tests.language.Marked;
import org.doobsynth.tests.language.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
    private static final Document RUIN = Document.of(new Source("ruin.doob", Samples.RUIN));

    @Test
    void colouringTellsNamesApartEvenAfterASyntaxError() {
        String text = "param a : int; x[-1] := (a + ; z ~~ Bern(1); query E[x*z + t + y]; // end";
        assertThat(Colouring.of(Document.of(new Source("test.doob", text))))
                .extracting(run -> text.substring(
                                run.span().offset(),
                                run.span().offset() + run.span().length()) + " " + run.style())
                .containsExactly(
                        "param KEYWORD",
                        "a PARAMETER",
                        "int KEYWORD",
                        "x VARIABLE",
                        "1 NUMBER",
                        "a PARAMETER",
                        "z SAMPLE",
                        "Bern DISTRIBUTION",
                        "1 NUMBER",
                        "query KEYWORD",
                        "E FUNCTION",
                        "x VARIABLE",
                        "z SAMPLE",
                        "t COUNTER",
                        "// end COMMENT");
    }

    @Test
    void theOutlineListsNamesLoopsAndGoals() {
        List<Outline.Entry> outline = Outline.of(RUIN);
        assertThat(outline)
                .extracting(Outline.Entry::label)
                .containsExactly(
                        "a : int",
                        "b : int",
                        "assume 0 < a < b",
                        "x",
                        "while (0 < x < b)",
                        "seed x^2",
                        "hint x == 0 || x == b",
                        "query E[t]");
        assertThat(outline.get(4).children())
                .extracting(Outline.Entry::label)
                .containsExactly("z ~~ Bern(1/2, {-1, 1})", "x");
    }

    @Test
    void blocksAndCommentsFold() {
        Document document = Document.of(new Source("test.doob", Samples.EVERYTHING));
        assertThat(Folding.of(document))
                .extracting(span -> span.line() + "-" + document.lines().number(span.offset() + span.length()))
                .containsExactly("1-2", "9-27", "12-16", "18-24", "19-21", "21-23");
    }

    @Test
    void aVariableIsDefinedWhereItIsFirstSet() {
        Occurrences x = Occurrences.at(RUIN, Samples.RUIN.indexOf("x^2") + 1).orElseThrow();
        assertThat(x.definition()).isEqualTo(RUIN.lines().span(Samples.RUIN.indexOf("x[0]"), 1));
        assertThat(x.all()).extracting(Span::line).containsExactly(5, 6, 8, 8, 11, 12, 12);
    }

    @Test
    void renamingSparesCommentsAndASeriesOwnIndex() {
        Marked marked = Marked.of("param ⟦k⟧ : int; /* k */ assert sum(k, k, 1, k) >= k;");
        assertThat(new Fix("", Rename.edits(marked.document(), marked.offset(), "m")).apply(marked.text()))
                .isEqualTo("param m : int; /* k */ assert sum(k, k, 1, m) >= m;");
    }

    @ParameterizedTest
    @CsvSource({"a, already in use", "seed, reserved", "t, reserved", "2x, A name is", "x y, A name is", "'', A name is"
    })
    void renamingRefusesANameThatWouldChangeTheMeaning(String name, String words) {
        int offset = Samples.RUIN.indexOf("x[0]");
        assertThat(Rename.objection(RUIN, offset, name)).get().asString().contains(words);
        assertThat(Rename.edits(RUIN, offset, name)).isEmpty();
    }
}
