package org.doobsynth.dsl.export.hoare;

/** The constant conditions. */
enum Truth implements Term {
    TRUE,
    FALSE;

    @Override
    public Sort sort() {
        return Sort.BOOL;
    }
}
