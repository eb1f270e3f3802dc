package org.doobsynth.dsl.export.hoare;

import java.util.Locale;
import org.doobsynth.engine.ir.Domain;

/** The types of both provers, neither of which turns an integer into a real unasked. */
enum Sort {
    INT,
    REAL,
    BOOL;

    static Sort of(Domain domain) {
        return domain == Domain.INTEGER ? INT : REAL;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
