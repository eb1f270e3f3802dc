package org.doobsynth.dsl.ui.sheet;

import org.doobsynth.dsl.export.latex.Tex;
import org.doobsynth.dsl.export.latex.TexCharacters;
import org.doobsynth.dsl.ui.Ink;
import org.doobsynth.engine.ir.Expr;
import org.doobsynth.engine.ir.Printer;

/** A part of a line on a card. */
public sealed interface Piece {
    /** As plain text, with formulas in the language's syntax. */
    String text();

    /** As LaTeX for text mode. */
    String latex();

    /** The typefaces of words. */
    enum Face {
        PLAIN,
        STRONG,
        CODE
    }

    /** Words, which wrap at spaces. */
    record Words(String text, Ink ink, Face face) implements Piece {
        @Override
        public String latex() {
            String escaped = TexCharacters.prose(text);
            return face == Face.CODE ? "\\texttt{" + escaped + "}" : escaped;
        }
    }

    /** Mathematics, with its source for math mode. */
    record Formula(String text, String math) implements Piece {
        @Override
        public String latex() {
            return "$" + math + "$";
        }

        /** This formula and another, with a relation between them that is given in both notations. */
        public Formula then(String sign, String mathSign, Formula right) {
            return new Formula(text + " " + sign + " " + right.text, math + " " + mathSign + " " + right.math);
        }
    }

    static Piece plain(String text) {
        return new Words(text, Ink.TEXT, Face.PLAIN);
    }

    static Piece muted(String text) {
        return new Words(text, Ink.MUTED, Face.PLAIN);
    }

    static Piece strong(String text) {
        return new Words(text, Ink.TEXT, Face.STRONG);
    }

    static Piece code(String text) {
        return new Words(text.replaceAll("\\s+", " "), Ink.TEXT, Face.CODE);
    }

    /** The expression after the start of a relation, which is given in both notations. */
    static Formula after(String start, String mathStart, Expr expr) {
        return new Formula(start + " " + Printer.text(expr), mathStart + " " + Tex.formula(expr));
    }

    static Formula of(Expr expr) {
        return new Formula(Printer.text(expr), Tex.formula(expr));
    }
}
