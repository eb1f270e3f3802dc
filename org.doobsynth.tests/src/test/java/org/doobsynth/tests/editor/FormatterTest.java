package org.doobsynth.tests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.editor.Document;
import org.doobsynth.dsl.editor.Formatter;
import org.doobsynth.dsl.syntax.Token;
import org.doobsynth.dsl.syntax.Tokens;
import org.doobsynth.tests.language.Listing;
import org.doobsynth.tests.language.Samples;
import org.junit.jupiter.api.Test;

class FormatterTest {
    private static String format(String text) {
        return Formatter.format(Document.of(new Source("test.doob", text))).orElseThrow();
    }

    @Test
    void tidyTextIsLeftAlone() {
        assertThat(format(Samples.RUIN)).isEqualTo(Samples.RUIN);
        assertThat(format(Samples.EVERYTHING)).isEqualTo(Samples.EVERYTHING);
    }

    @Test
    void untidyTextIsLaidOut() {
        assertThat(format("""
                param a,b:int;x [ 0 ]:=a ;


                while(0<x<b)do

                z~~Bern( 1 / 2,{ - 1,+1 } ); // step
                        x:=x- -z /* up or down */ ; // walk
                // done
                end seed x ^ 2
                - t;""")).isEqualTo("""
                param a, b : int;
                x[0] := a;

                while (0 < x < b) do
                  z ~~ Bern(1/2, {-1, +1});       // step
                  x := x - -z /* up or down */ ;  // walk
                  // done
                end
                seed x^2
                    - t;
                """);
    }

    @Test
    void lineEndsAreKept() {
        assertThat(format("x:=1;\r\ny:=2;")).isEqualTo("x := 1;\r\ny := 2;\r\n");
    }

    @Test
    void aSyntaxErrorStopsItButABrokenRuleDoesNot() {
        assertThat(Formatter.format(Document.of(new Source("test.doob", "x:=1"))))
                .isEmpty();
        assertThat(format("x:=y;")).isEqualTo("x := y;\n");
    }

    @Test
    void aPolarFileIsIndented() {
        assertThat(Formatter.format(Document.of(new Source("test.prob", Samples.POLAR.replaceAll("(?m)^ +", " ")))))
                .contains(Samples.POLAR);
    }

    @Property(tries = 200)
    void formattingKeepsMeaningAndComments(@ForAll Random random) {
        List<String> gaps = List.of(
                " ",
                " ",
                " ",
                "\t",
                "\n",
                "\n\n\n",
                " // note %d\n",
                "\n// note %d\n",
                " /* note %d */ ",
                " /* note\n %d */");
        String sample = random.nextBoolean() ? Samples.RUIN : Samples.EVERYTHING;
        StringBuilder scrambled = new StringBuilder();
        for (Token token : Tokens.of(sample).withComments()) {
            String gap = gaps.get(random.nextInt(random.nextInt(4) == 0 ? gaps.size() : 1));
            scrambled
                    .append(token.kind() == Token.Kind.COMMENT ? "" : token.text())
                    .append(gap.formatted(scrambled.length()));
        }
        String formatted = format(scrambled.toString());
        assertThat(words(formatted)).isEqualTo(words(scrambled.toString()));
        assertThat(Listing.of(formatted)).isEqualTo(Listing.of(sample));
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    private static List<String> words(String text) {
        return Tokens.of(text).withComments().stream().map(Token::text).toList();
    }
}
