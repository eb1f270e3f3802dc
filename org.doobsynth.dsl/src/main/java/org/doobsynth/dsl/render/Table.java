package org.doobsynth.dsl.render;

import java.util.ArrayList;
import java.util.List;

/** Cells in aligned columns. A column that is empty throughout takes no room. */
final class Table {
    private static final int GAP = 2;

    private final List<List<Line>> rows = new ArrayList<>();

    void add(List<Line> cells) {
        rows.add(cells);
    }

    /** The last cell of a row may be as wide as it likes. */
    List<Line> lines() {
        List<Integer> widths = new ArrayList<>();
        for (List<Line> row : rows) {
            for (int column = 0; column < row.size() - 1; column++) {
                if (column == widths.size()) {
                    widths.add(0);
                }
                widths.set(column, Math.max(widths.get(column), row.get(column).width()));
            }
        }
        return rows.stream().map(row -> align(row, widths)).toList();
    }

    private static Line align(List<Line> row, List<Integer> widths) {
        Line line = Line.EMPTY;
        int start = 0;
        for (int column = 0; column < row.size(); column++) {
            if (row.get(column).width() > 0) {
                line = line.then(row.get(column).indent(start - line.width()));
            }
            if (column < widths.size() && widths.get(column) > 0) {
                start += widths.get(column) + GAP;
            }
        }
        return line;
    }
}
