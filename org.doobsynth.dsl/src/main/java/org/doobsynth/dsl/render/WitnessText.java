package org.doobsynth.dsl.render;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.doobsynth.engine.evaluation.Point;
import org.doobsynth.engine.ir.Variable;
import org.doobsynth.engine.report.Witness;

/** A counterexample: the parameters, and the run as a table with a row for each test of a guard. */
final class WitnessText {
    private static final int ROWS_AT_EACH_END = 5;

    private WitnessText() {}

    static List<Line> of(Witness witness, boolean whole) {
        String parameters = witness.parameters().isEmpty() ? "" : " at " + new Point(witness.parameters());
        List<Line> lines = new ArrayList<>();
        if (!witness.run().isEmpty()) {
            lines.add(Line.of("a real run shows it" + parameters + ":"));
            run(witness.run(), whole).forEach(line -> lines.add(line.indent(2)));
        } else if (!parameters.isEmpty()) {
            lines.add(Line.of("it fails" + parameters));
        }
        return lines;
    }

    private static List<Line> run(List<Witness.Frame> frames, boolean whole) {
        List<String> names = frames.stream()
                .flatMap(frame -> frame.state().keySet().stream())
                .distinct()
                .toList();
        Table table = new Table();
        List<Line> heading = new ArrayList<>();
        names.forEach(name -> heading.add(Line.of(Variable.display(name), Style.FAINT)));
        boolean draws = frames.stream().anyMatch(frame -> !frame.draws().isEmpty());
        heading.add(draws ? Line.of("after drawing", Style.FAINT) : Line.EMPTY);
        table.add(heading);
        int hidden = whole || frames.size() <= 3 * ROWS_AT_EACH_END ? 0 : frames.size() - 2 * ROWS_AT_EACH_END;
        for (int i = 0; i < frames.size(); i++) {
            if (i < ROWS_AT_EACH_END || i >= ROWS_AT_EACH_END + hidden) {
                table.add(row(frames.get(i), names));
            } else if (i == ROWS_AT_EACH_END) {
                table.add(List.of(Line.of("... " + hidden + " more rows, which --explain shows", Style.FAINT)));
            }
        }
        return table.lines();
    }

    private static List<Line> row(Witness.Frame frame, List<String> names) {
        List<Line> cells = new ArrayList<>();
        for (String name : names) {
            cells.add(Line.of(
                    frame.state().containsKey(name) ? frame.state().get(name).toString() : "-"));
        }
        cells.add(Line.of(frame.draws().stream()
                .map(draw -> draw.name() + " = " + draw.value())
                .collect(Collectors.joining(", "))));
        return cells;
    }
}
