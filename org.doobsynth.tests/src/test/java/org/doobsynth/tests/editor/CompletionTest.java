package org.doobsynth.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.doobsynth.dsl.editor.Completion;
import org.doobsynth.dsl.editor.Proposal;
import org.doobsynth.tests.language.Marked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompletionTest {
    private static List<Proposal> proposals(String program) {
        Marked marked = Marked.of("param n : int; total := 0;¶" + program);
        return Completion.at(marked.document(), marked.offset());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', textBlock = """
            wh⟦⟧                                 ¦ while
            x := to⟦⟧                            ¦ total
            x := 1 + ⟦⟧                          ¦ n/total/x/t/true/false/pi_1(...)
            assume ⟦⟧                            ¦ n
            z ~~ Unif⟦⟧                          ¦ UnifMatches("WORD", L)/UnifInt(a, b)/UnifReal(a, b)
            param p : ⟦⟧                         ¦ int/real
            while (total < n) ⟦⟧                 ¦ do
            while (true) do e⟦⟧                  ¦ end
            if (true) then e⟦⟧                   ¦ else/end
            while (true) do skip; end s⟦⟧        ¦ skip/seed
            if (true) then skip; end s⟦⟧         ¦ skip
            query ⟦⟧                             ¦ E[...]/P[...]/Var[...]
            query E[t] ⟦⟧                        ¦ after
            query E[t] after ⟦⟧                  ¦ n
            assert E[t] <= h⟦⟧                   ¦ harmonic(...)
            """)
    void onlyWhatFitsIsProposed(String program, String labels) {
        assertThat(proposals(program)).extracting(Proposal::label).containsExactly(labels.split("/"));
    }

    @Test
    void nothingIsProposedInAComment() {
        assertThat(proposals("// wh⟦⟧")).isEmpty();
    }

    @Test
    void anEmptyFileGetsTheTemplates() {
        assertThat(Completion.at(Marked.of("⟦⟧").document(), 0))
                .extracting(Proposal::label)
                .contains("while", "param ... : int");
    }

    @Test
    void aTemplateReplacesThePrefixAndKeepsTheIndentation() {
        Proposal loop = proposals("while (true) do¶  wh⟦⟧").get(0);
        assertThat(loop.length()).isEqualTo(2);
        assertThat(loop.template()).isEqualTo("while (${guard}) do\n    ${cursor}\n  end");
        assertThat(proposals("z ~~ Norm⟦⟧").get(0).template()).isEqualTo("Normal(${mean}, ${variance})");
    }
}
