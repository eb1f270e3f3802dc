package org.doobsynth.engine.ir;

import java.util.Optional;

/**
 * A scalar of the program's state.
 *
 * <p>Its id is the text that reads it: {@code x}, an entry {@code pi_2(s)} of a tuple, or a past value
 * {@code x[-1]}. Each loop has its own history, so that of loop 2 and later is marked with the loop's
 * number, as in {@code x[-1]@2}. A variable that holds a condition is an integer, 1 for true.
 *
 * @param past which variable's history this one holds, if any
 */
public record Variable(String id, Domain domain, Optional<Past> past) {
    /** The value of {@code base}, so many iterations back in the loop with that number. */
    public record Past(String base, int back, int loop) {}

    public static Variable plain(String id, Domain domain) {
        return new Variable(id, domain, Optional.empty());
    }

    /** The variable that holds a past value of this one. */
    public Variable history(int back, int loop) {
        String text = id.endsWith(")") ? id.replaceFirst("\\)", "[-" + back + "])") : id + "[-" + back + "]";
        return new Variable(loop == 1 ? text : text + "@" + loop, domain, Optional.of(new Past(id, back, loop)));
    }

    /** An id as the user writes it. */
    public static String display(String id) {
        int mark = id.indexOf('@');
        return mark < 0 ? id : id.substring(0, mark);
    }
}
