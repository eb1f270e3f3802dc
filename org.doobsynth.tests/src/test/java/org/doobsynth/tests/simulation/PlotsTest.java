package org.doobsynth.tests.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.doobsynth.dsl.api.DoobSynth;
import org.doobsynth.dsl.plot.Plot;
import org.doobsynth.dsl.plot.PlotFile;
import org.doobsynth.dsl.plot.Plots;
import org.doobsynth.engine.budget.Budget;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.simulation.Settings;
import org.doobsynth.engine.simulation.Simulation;
import org.doobsynth.engine.simulation.Summary;
import org.doobsynth.engine.simulation.Trajectories;
import org.doobsynth.tests.Programs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlotsTest {
    private static final Budget BUDGET = new Budget(Duration.ofHours(1));

    private static List<Plot> plots;

    @BeforeAll
    static void simulateRuin() {
        String text = Programs.RUIN + "seed x^2; query E[t];";
        Program program = Programs.parse(text);
        Point point = Point.parse(List.of("a=3 b=10"));
        Summary summary = Simulation.run(program, point, new Settings(5_000, 1, 10_000), BUDGET, share -> {});
        plots = new Plots(program, new DoobSynth().analyze(text), point, summary).all(Optional.empty(), BUDGET);
    }

    private static List<Plot.Dot> dots(int plot, int series) {
        return plots.get(plot).series().get(series).dots();
    }

    @Test
    void pathsStartAtTheEntryState() {
        assertThat(plots.get(0).vertical()).isEqualTo("x");
        assertThat(plots.get(0).series())
                .hasSizeGreaterThan(5)
                .allMatch(path -> path.dots().get(0).y() == 3);
    }

    @Test
    void theMartingaleStaysFlatWhileItsSeedDrifts() {
        assertThat(dots(1, 0)).hasSizeGreaterThan(20).allSatisfy(dot -> assertThat(dot.y())
                .isCloseTo(9, within(2.0)));
        assertThat(dots(1, 1).get(dots(1, 1).size() - 1).y()).isGreaterThan(24);
    }

    @Test
    void theExactMeanIsMarked() {
        assertThat(dots(2, 1)).extracting(Plot.Dot::x).containsOnly(21.0);
    }

    @Test
    void theCurveKeepsToTheAssumptions() {
        assertThat(dots(3, 0))
                .extracting(Plot.Dot::y)
                .containsExactly(9.0, 16.0, 21.0, 24.0, 25.0, 24.0, 21.0, 16.0, 9.0);
    }

    @Test
    void pastAddsUpTheEarlierTests() {
        Program program = Programs.parse("x := 1; while (x < 8) do x := 2*x; end");
        Expr past = new Expr.Call(Expr.Builtin.PAST, List.of(new Expr.Name("x")));
        assertThat(new Trajectories(program, Point.EMPTY, new Settings(2, 1, 10), 1, 10, 1)
                        .of(past, BUDGET)
                        .get(0))
                .extracting(Trajectories.Mark::value)
                .containsExactly(0.0, 1.0, 3.0, 7.0);
    }

    @Test
    void imagesSuitTheirBackground() {
        BufferedImage dark = plots.get(0).image(300, 200, true);
        assertThat(dark.getWidth()).isEqualTo(300);
        assertThat(dark.getRGB(1, 1) & 0xFF).isLessThan(0x40);
        assertThat(plots.get(0).image(300, 200, false).getRGB(1, 1) & 0xFF).isEqualTo(0xFF);
    }

    @Test
    void filesAreWhatTheirNamesSay(@TempDir Path folder) throws Exception {
        PlotFile.write(folder.resolve("p.png"), plots);
        PlotFile.write(folder.resolve("p.SVG"), plots);
        assertThat(ImageIO.read(folder.resolve("p.png").toFile()).getWidth()).isEqualTo(2400);
        DocumentBuilderFactory xml = DocumentBuilderFactory.newInstance();
        xml.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
        assertThat(xml.newDocumentBuilder()
                        .parse(folder.resolve("p.SVG").toFile())
                        .getElementsByTagName("path")
                        .getLength())
                .isGreaterThan(20);
    }
}
