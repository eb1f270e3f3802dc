package org.doobsynth.dsl.text;

import java.util.Comparator;
import java.util.List;

/** A change that an editor can offer. Its edits do not overlap, and their offsets are those of the text before it. */
public record Fix(String title, List<Edit> edits) {
    public Fix {
        edits = edits.stream().sorted(Comparator.comparingInt(Edit::offset)).toList();
    }

    public static Fix of(String title, Edit edit) {
        return new Fix(title, List.of(edit));
    }

    public static Fix replace(int offset, int length, String text) {
        return of("Change to '" + text + "'", new Edit(offset, length, text));
    }

    public String apply(String text) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            out.append(text, copied, edit.offset()).append(edit.text());
            copied = edit.offset() + edit.length();
        }
        return out.append(text, copied, text.length()).toString();
    }

    Fix movedBy(int distance) {
        return new Fix(
                title,
                edits.stream()
                        .map(edit -> new Edit(edit.offset() + distance, edit.length(), edit.text()))
                        .toList());
    }
}
