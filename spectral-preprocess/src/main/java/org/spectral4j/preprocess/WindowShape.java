package org.spectral4j.preprocess;

/**
 * The weights of a moving average, as functions of u, which runs from −1 at the first point of the window to 1 at the
 * last. Those that are zero at the ends leave a spectrum unchanged with a window of 3.
 */
public enum WindowShape {
    /** 1: the plain moving average. */
    FLAT,

    /** 0.5 + 0.5·cos πu, also called Hanning. */
    HANN,

    /** 0.54 + 0.46·cos πu. */
    HAMMING,

    /** 1 − |u|. */
    BARTLETT,

    /** 0.42 + 0.5·cos πu + 0.08·cos 2πu. */
    BLACKMAN;

    double weight(double u) {
        return switch (this) {
            case FLAT -> 1;
            case HANN -> 0.5 + 0.5 * Math.cos(Math.PI * u);
            case HAMMING -> 0.54 + 0.46 * Math.cos(Math.PI * u);
            case BARTLETT -> 1 - Math.abs(u);
            case BLACKMAN -> 0.42 + 0.5 * Math.cos(Math.PI * u) + 0.08 * Math.cos(2 * Math.PI * u);
        };
    }
}
