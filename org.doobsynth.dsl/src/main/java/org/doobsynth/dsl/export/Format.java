package org.doobsynth.dsl.export;

/** The kinds of file that can be exported. */
public enum Format {
    EASYCRYPT("EasyCrypt", "ec"),
    WHY3("Why3", "mlw"),
    LATEX("LaTeX", "tex");

    private final String title;
    private final String extension;

    Format(String title, String extension) {
        this.title = title;
        this.extension = extension;
    }

    public String title() {
        return title;
    }

    /** The usual ending of a file's name, without the dot. */
    public String extension() {
        return extension;
    }

    /** One line of comment. The text must hold nothing that opens or closes one. */
    String comment(String text) {
        return (this == LATEX ? "% " + text : "(* " + text + " *)") + "\n";
    }
}
