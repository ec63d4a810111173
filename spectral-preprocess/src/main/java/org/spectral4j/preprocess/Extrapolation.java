package org.spectral4j.preprocess;

/** What {@link Resampling} does beyond the ends of a spectrum. */
public enum Extrapolation {
    /** Continues the first or last piece of the interpolant. */
    EXTEND,

    /** Repeats the first or last value. */
    HOLD,

    /** Throws an {@link IllegalArgumentException}. */
    REFUSE
}
