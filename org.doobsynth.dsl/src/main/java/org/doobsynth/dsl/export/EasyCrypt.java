package org.doobsynth.dsl.export;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs EasyCrypt. It stops at the first lemma that fails, so each goal gets a run with the others left out. */
final class EasyCrypt extends Prover {
    private static final Pattern COMMENT = Pattern.compile("\\(\\*(?:(?!\\(\\*).)*?\\*\\)", Pattern.DOTALL);
    private static final Pattern LOOPHOLE = Pattern.compile("\\b(admit|admitted|axiom|abort)\\b");
    private static final Pattern ERROR = Pattern.compile("\\[critical] (?:\\[[^\\]]*])? *(.*)");

    EasyCrypt() {
        super(Format.EASYCRYPT, "easycrypt");
    }

    @Override
    public String howToInstall() {
        return "Install EasyCrypt with opam, as https://github.com/EasyCrypt/easycrypt describes, together with Z3,"
                + " and then run 'easycrypt why3config'.";
    }

    @Override
    void run(ProverProcess process, String original, Findings findings) throws IOException {
        String text = withoutComments(original);
        Matcher loophole = LOOPHOLE.matcher(text);
        if (loophole.find()) {
            findings.rejectRest("the file uses '" + loophole.group() + "', which passes without a proof");
        }
        List<Goal> goals = findings.open();
        for (Goal goal : goals) {
            if (!lemma(goal, text).find()) {
                continue;
            }
            ProverProcess.Run run = process.run("compile", "-no-eco", process.save(alone(goal, goals, text)));
            Matcher error = ERROR.matcher(run.output());
            if (run.status() == 0) {
                findings.accept(goal);
            } else if (error.find()) {
                findings.reject(goal, error.group(1).strip());
            } else {
                throw process.failure(run);
            }
        }
    }

    private static String alone(Goal kept, List<Goal> goals, String text) {
        String rest = text;
        for (Goal goal : goals) {
            rest = goal.equals(kept) ? rest : lemma(goal, rest).replaceAll("");
        }
        return rest;
    }

    /** A file that ends inside a proof is no error to EasyCrypt, so a lemma counts only with its {@code qed}. */
    private static Matcher lemma(Goal goal, String text) {
        return Pattern.compile("\\blemma\\s+" + goal.name() + "\\b.*?\\bqed\\.", Pattern.DOTALL)
                .matcher(text);
    }

    /** Comments nest, so the innermost go first. */
    private static String withoutComments(String text) {
        Matcher comment = COMMENT.matcher(text);
        return comment.find() ? withoutComments(comment.replaceAll(" ")) : text;
    }
}
