package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.doobsynth.dsl.api.DoobSynth;
import org.doobsynth.engine.evaluation.Evaluation;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Printer;
import org.doobsynth.engine.report.Report;
import org.doobsynth.engine.report.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaApiTest {
    private static final String RUIN = """
            param a, b : int;
            x := a;
            while (0 < x < b) do
              z ~~ Bern(1/2, {-1, 1});
              x := x + z;
            end
            """;

    private final DoobSynth doob =
            new DoobSynth().withAssumption("0 < a < b").withQuery("E[t]").withTimeout(Duration.ofMinutes(2));

    @Test
    void textGivesAProvedFormula() {
        Result result = doob.analyze(RUIN).answers().get(0).result();
        assertEquals(
                "a*(b - a)",
                Printer.text(assertInstanceOf(Result.Proved.class, result)
                        .cases()
                        .get(0)
                        .value()));
        assertEquals(
                21,
                Evaluation.decimal(result, Point.parse(List.of("a=3", "b=10")))
                        .orElseThrow()
                        .value());
    }

    @Test
    void aFileGivesTheSameReport(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("ruin.doob"), RUIN);
        assertEquals(doob.analyze(RUIN).answers(), doob.analyze(file).answers());
        assertThrows(IOException.class, () -> doob.analyze(folder.resolve("missing.doob")));
    }

    @Test
    void aFaultIsADiagnosticWithItsPlace() {
        Report report = new DoobSynth().analyze("x := 1;\ny := nope;");
        assertTrue(report.hasErrors());
        assertEquals(2, report.diagnostics().get(0).span().line());
    }
}
