package org.doobsynth.tests.language;

import static org.assertj.core.api.Assertions.assertThat;

import org.doobsynth.dsl.Frontend;
import org.doobsynth.dsl.Request;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.text.Lines;

/** A program in which one stretch, or one place, is marked ⟦like this⟧. A pilcrow stands for a line break. */
public record Marked(String text, int offset, int length) {
    public static Marked of(String marked) {
        int start = marked.indexOf('⟦');
        return new Marked(marked.replaceAll("[⟦⟧]", "").replace('¶', '\n'), start, marked.indexOf('⟧') - start - 1);
    }

    public Document document() {
        return Document.of(new Source("test.doob", text));
    }

    /** Asserts that the text has exactly one diagnostic, and that it stands at the mark. */
    public void assertDiagnostic(String name, String code, String words) {
        assertThat(Frontend.translate(Request.of(new Source(name, text))).diagnostics())
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.message())
                            .contains(words)
                            .endsWith(found.message().endsWith("?") ? "?" : ".");
                    assertThat(found.code()).isEqualTo(code);
                    assertThat(found.span()).isEqualTo(new Lines(text).span(offset, length));
                });
    }
}
