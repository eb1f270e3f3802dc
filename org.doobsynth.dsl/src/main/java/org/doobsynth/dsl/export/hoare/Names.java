package org.doobsynth.dsl.export.hoare;

import java.text.Normalizer;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Hands out distinct names that both provers accept, each as close to the user's as it can be. */
final class Names {
    /** The prefix of the functions that are left undefined. */
    static final String OPAQUE = "some_";

    private static final String EASYCRYPT_KEYWORDS = """
            abbrev abort abstract admit admitted algebra alias apply array as assert assumption async auto axiom
            axiomatized beta bind bitstring by byehoare byequiv byphoare bypr byupto call case cbv cfold change check
            choare circuit class clear clone congr conseq const coq cost debug declare delta do done dump eager ecall
            edit ehoare elif elim else end equiv eta exact exception exfalso exists exit exlim expect export extens
            fail fel field fieldeq first fission fix for forall from fun fusion gen glob global goal have hint hoare
            idassign idtac if import in include inductive inline instance instantiate interleave iota is islossless
            kill last left lemma let local locate logic match modpath module move nosmt notation of op outline phoare
            pose pr_bounded pragma pred print proc progress proof prover qed raise rcondf rcondt realize reflexivity
            remove rename replace require res return rewrite right ring ringeq rnd rndsem rwnormal schema search
            section seq sim simplify skip smt solve sp split splitwhile strict subst subtype suff swap symmetry then
            theory time timeout transitivity trivial try type undo unroll var weakmem while why3 with wlog wp zeta
            """;
    private static final String WHY3_KEYWORDS = """
            absurd any assume at begin break coinductive constant continue diverges downto ensures epsilon false float
            function ghost invariant label meta mutable not old partial predicate private pure raises range reads rec
            ref requires result returns scope so to true use val variant writes
            """;
    private static final String DECLARED = "bool contents floor from_int int main mod power real unit when witness";
    private static final Set<String> RESERVED = Set.copyOf(Pattern.compile("\\s+")
            .splitAsStream(EASYCRYPT_KEYWORDS + WHY3_KEYWORDS + DECLARED)
            .toList());
    private static final Pattern GENERATED = Pattern.compile("(" + Law.PREFIX + "|" + OPAQUE + "|inv_).*");
    private static final String GREEK = "GREEK (SMALL|CAPITAL) LETTER ";

    private final Set<String> taken = new HashSet<>();

    /** Whether a name of the user's can stay as it is. */
    static boolean isPlain(String id) {
        return id.matches("[a-z][A-Za-z0-9_]*")
                && !RESERVED.contains(id)
                && !GENERATED.matcher(id).matches();
    }

    /** A new variable for an id of the IR, such as {@code L}, {@code x[-1]} or {@code pi_2(s)}. */
    Term.Var fresh(String id, Sort sort) {
        String spelt = ascii(id.replaceFirst("^pi_(\\d+)\\(([^\\[]*)(.*)\\)", "$2_$1$3")
                .replaceFirst("\\[-(\\d+)]", "_prev$1")
                .replace("@", "_loop"));
        String stem = isPlain(spelt) ? spelt : "v_" + spelt;
        String name = stem;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem + "_" + copy;
        }
        return new Term.Var(name, sort);
    }

    private static String ascii(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replace("ß", "ss")
                .codePoints()
                .mapToObj(Names::ascii)
                .collect(Collectors.joining());
    }

    private static String ascii(int letter) {
        if (letter < 128) {
            return Character.isLetterOrDigit(letter) ? Character.toString(letter) : "_";
        }
        String title = String.valueOf(Character.getName(letter));
        return title.matches(GREEK + "[A-Z]+")
                ? title.replaceFirst(GREEK, "").replace("LAMDA", "LAMBDA").toLowerCase(Locale.ROOT)
                : "u" + Integer.toHexString(letter);
    }
}
