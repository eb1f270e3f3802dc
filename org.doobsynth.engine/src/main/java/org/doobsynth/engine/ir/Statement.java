package org.doobsynth.engine.ir;

import java.util.List;
import java.util.Optional;

/** One step of a program, or a goal at its place in the program. */
public sealed interface Statement {
    Span span();

    /** A simultaneous assignment. */
    record Assign(List<String> targets, List<Expr> values, Span span) implements Statement {
        public Assign {
            targets = List.copyOf(targets);
            values = List.copyOf(values);
        }
    }

    /** A fresh, independent sample. A law of tuples has one target for each entry. */
    record Sample(List<String> targets, Distribution distribution, Span span) implements Statement {
        public Sample {
            targets = List.copyOf(targets);
        }
    }

    /** A branch on the state. */
    record If(Expr condition, List<Statement> then, List<Statement> otherwise, Span span) implements Statement {
        public If {
            then = List.copyOf(then);
            otherwise = List.copyOf(otherwise);
        }
    }

    /** The left block with the given probability, else the right. */
    record Choice(Expr probability, List<Statement> left, List<Statement> right, Span span) implements Statement {
        public Choice {
            left = List.copyOf(left);
            right = List.copyOf(right);
        }
    }

    /**
     * A loop. Each iteration adds 1 to {@code t} and then runs the body. If the loop has history, the body
     * opens with the assignment that shifts it, such as {@code x[-2], x[-1] := x[-1], x}.
     *
     * @param number its place among the program's loops, from 1, in the order of their keywords
     * @param unguarded whether the first iteration runs with no test
     * @param span the whole loop, from its keyword to its end
     */
    record While(int number, Expr guard, boolean unguarded, List<Statement> body, List<Claim> claims, Span span)
            implements Statement {
        public While {
            body = List.copyOf(body);
            claims = List.copyOf(claims);
        }

        /** If so, {@code t} counts more than this loop's own iterations. */
        public boolean hasInnerLoop() {
            return Program.flatten(body).anyMatch(While.class::isInstance);
        }
    }

    /**
     * A question about the state at this place, outside all loops.
     *
     * @param horizon the number of iterations after which the loop before it is cut short, if any
     * @param text what follows the keyword, as it was written
     */
    record Query(Expr.Quantity quantity, Optional<Expr> horizon, String text, Span span) implements Statement {}

    /** A condition on quantities and parameters at this place, outside all loops. */
    record Assert(Expr condition, String text, Span span) implements Statement {}
}
