package org.doobsynth.dsl.export;

import java.util.List;
import org.doobsynth.dsl.Source;
import org.doobsynth.dsl.export.hoare.Triples;
import org.doobsynth.dsl.export.latex.LatexSection;
import org.doobsynth.engine.ir.Program;
import org.doobsynth.engine.report.Report;

/**
 * The text of an exported file.
 *
 * @param goals what it asks a prover to prove
 * @param notes sentences that the user should see, such as that an invariant may need strengthening
 */
public record Export(Format format, String text, List<Goal> goals, List<String> notes) {
    /** Exports a program with the report of its analysis, which must have no errors. */
    public static Export of(Format format, Source source, Program program, Report report) {
        String file = source.name().replaceFirst("(?s).*[/\\\\]", "");
        if (format == Format.LATEX) {
            String text = LatexSection.of(file, source.text(), program, report);
            return new Export(format, signed(format, file, text), List.of(), List.of());
        }
        HintSelection hints = new HintSelection(program, report);
        String text = format == Format.EASYCRYPT
                ? Triples.easyCrypt(program, report, hints.claims())
                : Triples.why3(program, report, hints.claims());
        return new Export(format, signed(format, file, text), hints.goals(), hints.notes());
    }

    private static String signed(Format format, String file, String text) {
        String origin = "Written by DoobSynth from " + file.replaceAll("[^A-Za-z0-9._ -]", "_") + ".";
        return Fingerprint.sign(format, format.comment(origin) + "\n" + text.replace("\r\n", "\n"));
    }
}
