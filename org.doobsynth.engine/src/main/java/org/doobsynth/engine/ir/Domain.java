package org.doobsynth.engine.ir;

/** The values that a parameter or a variable may take. */
public enum Domain {
    INTEGER,
    REAL
}
