package org.doobsynth.dsl.export.latex;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/** Spells any text in ASCII that TeX only prints. A character that its fonts lack appears as its code point. */
public final class TexCharacters {
    private static final List<String> GREEK = List.of(("alpha beta gamma delta varepsilon zeta eta theta iota kappa "
                    + "lambda mu nu xi o pi rho varsigma sigma tau upsilon varphi chi psi omega")
            .split(" "));
    private static final List<String> CAPITAL_GREEK = List.of(
            "A B Gamma Delta E Z H Theta I K Lambda M N Xi O Pi P S Sigma T Upsilon Phi X Psi Omega".split(" "));
    private static final String SIGNS = "≠≤≥∧∨¬⇒·×←→∞±≈∈…µϵϕ";
    private static final List<String> SIGN_COMMANDS = List.of(("neq leq geq land lor lnot Rightarrow cdot times "
                    + "leftarrow rightarrow infty pm approx in ldots mu epsilon phi")
            .split(" "));
    private static final String LOOK_ALIKES = "−–—‘’“”\u00a0\t";
    private static final String PLAIN = "---''\"\"  ";

    private record Accent(String math, String text) {}

    private static final Map<Character, Accent> ACCENTS = Map.of(
            '\u0300', new Accent("grave", "`"),
            '\u0301', new Accent("acute", "'"),
            '\u0302', new Accent("hat", "^"),
            '\u0303', new Accent("tilde", "~"),
            '\u0304', new Accent("bar", "="),
            '\u0306', new Accent("breve", "u"),
            '\u0308', new Accent("ddot", "\""),
            '\u030a', new Accent("mathring", "r"),
            '\u030c', new Accent("check", "v"));
    private static final Map<String, String> LIGATURES =
            Map.of("ß", "ss", "æ", "ae", "Æ", "AE", "œ", "oe", "ø", "o", "Ø", "O", "ç", "c{c}", "Ç", "c{C}");

    private TexCharacters() {}

    /** The letters of a name, for math mode. */
    static String math(String name) {
        return spell(name, TexCharacters::mathCharacter);
    }

    /** Running text. */
    public static String prose(String text) {
        return spell(text, c -> switch (c) {
            case '<', '>', '|', '*' -> "{\\ensuremath{" + (char) c + "}}";
            case '\\', '{', '}', '^', '_', '~', '"', '`' -> "\\texttt{" + code(c) + "}";
            case '#', '$', '%', '&' -> "\\" + (char) c;
            case '[', ']', '-' -> "{" + (char) c + "}";
            default -> textCharacter(c);
        });
    }

    /** Text in a typewriter font, which has all of ASCII at its own code. */
    static String typewriter(String text) {
        return spell(text, c -> c == ' ' ? "\\ " : "\\{}^_~#$%&`".indexOf(c) >= 0 ? code(c) : textCharacter(c));
    }

    private static String spell(String text, IntFunction<String> spelling) {
        return Normalizer.normalize(text, Normalizer.Form.NFC)
                .codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .map(c -> LOOK_ALIKES.indexOf(c) >= 0 ? PLAIN.charAt(LOOK_ALIKES.indexOf(c)) : c)
                .map(c -> Character.isISOControl(c) ? ' ' : c)
                .mapToObj(spelling)
                .collect(Collectors.joining());
    }

    private static String mathCharacter(int c) {
        if (c < 128) {
            return Character.isLetterOrDigit(c) ? Character.toString(c) : c == '_' ? "\\_" : codePoint(c);
        }
        return symbol(c)
                .or(() -> accent(c).map(accent -> "\\" + accent.math() + "{" + bare(c) + "}"))
                .or(() -> ligature(c).map(letter -> "\\mbox{\\textit" + letter + "}"))
                .orElseGet(() -> codePoint(c));
    }

    private static String textCharacter(int c) {
        if (c < 128) {
            return Character.toString(c);
        }
        return accent(c)
                .map(accent -> "\\" + accent.text() + "{" + bare(c) + "}")
                .or(() -> ligature(c))
                .orElseGet(() -> "\\ensuremath{" + mathCharacter(c) + "}");
    }

    private static Optional<String> symbol(int c) {
        Optional<String> name = Optional.empty();
        if ('α' <= c && c <= 'ω') {
            name = Optional.of(GREEK.get(c - 'α'));
        } else if ('Α' <= c && c <= 'Ω') {
            name = Optional.of(CAPITAL_GREEK.get(c - 'Α'));
        } else if (SIGNS.indexOf(c) >= 0) {
            name = Optional.of(SIGN_COMMANDS.get(SIGNS.indexOf(c)));
        }
        return name.map(word -> word.length() == 1 ? "\\mathrm{" + word + "}" : "{\\" + word + "}");
    }

    private static Optional<String> ligature(int c) {
        return Optional.ofNullable(LIGATURES.get(Character.toString(c))).map(command -> "{\\" + command + "}");
    }

    private static Optional<Accent> accent(int c) {
        String parts = decomposed(c);
        return parts.length() == 2 && parts.charAt(0) < 128
                ? Optional.ofNullable(ACCENTS.get(parts.charAt(1)))
                : Optional.empty();
    }

    private static char bare(int c) {
        return decomposed(c).charAt(0);
    }

    private static String decomposed(int c) {
        return Normalizer.normalize(Character.toString(c), Normalizer.Form.NFD);
    }

    private static String code(int c) {
        return "\\symbol{" + c + "}";
    }

    private static String codePoint(int c) {
        return String.format(Locale.ROOT, "\\langle\\mathrm{%04X}\\rangle ", c);
    }
}
