package org.doobsynth.dsl.text;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.doobsynth.engine.ir.Span;
import org.doobsynth.engine.report.Diagnostic;

/** The lines of a text. LF, CRLF and CR each end one. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == '\n' || (text.charAt(i) == '\r' && !text.startsWith("\n", i + 1))) {
                found.add(i + 1);
            }
        }
        this.starts = found.build().toArray();
    }

    public int count() {
        return starts.length;
    }

    /** The number, from 1, of the line that holds an offset. */
    public int number(int offset) {
        int found = Arrays.binarySearch(starts, Math.max(offset, 0));
        return found >= 0 ? found + 1 : -found - 1;
    }

    public Span span(int offset, int length) {
        int line = number(offset);
        return new Span(line, offset - starts[line - 1] + 1, offset, length);
    }

    /** A line without its ending, which is empty if there is no such line. */
    public String text(int line) {
        return line < 1 || line > count() ? "" : text.substring(starts[line - 1], end(line));
    }

    /** The offset of a line and column, or of the nearest place that exists. */
    public int offset(int line, int column) {
        if (line < 1 || line > count()) {
            return line < 1 ? 0 : text.length();
        }
        return starts[line - 1] + Math.max(0, Math.min(column - 1, end(line) - starts[line - 1]));
    }

    /** The offset at which a line's ending begins. */
    public int end(int line) {
        int end = line == count() ? text.length() : starts[line];
        while (end > starts[line - 1] && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        return end;
    }

    /** The white space that opens the line of an offset. */
    public String indentation(int offset) {
        String line = text(number(offset));
        return line.substring(0, line.length() - line.stripLeading().length());
    }

    /** Whether only white space comes before an offset on its line. */
    public boolean opensLine(int offset) {
        return text.substring(starts[number(offset) - 1], offset).isBlank();
    }

    /** The ending of the first line, for new lines to match. */
    public String separator() {
        return count() == 1 ? "\n" : text.substring(end(1), starts[1]);
    }

    /** The diagnostics of problems in this text. */
    public List<Diagnostic> place(List<Problem> problems) {
        return problems.stream()
                .map(problem -> problem.at(span(problem.offset(), problem.length())))
                .toList();
    }
}
