package org.spectral4j.core;

/** Tapers for moving averages and periodograms, as functions of the position u, from 0 to 1 across the window. */
public enum Window implements RealFunction {
    /** 1: a plain moving average, or a periodogram with the narrowest peaks and the most leakage. */
    RECTANGULAR,

    /** 0.5 − 0.5 cos 2πu, also called Hanning. */
    HANN,

    /** 0.54 − 0.46 cos 2πu. */
    HAMMING,

    /** 1 − |2u − 1|. */
    BARTLETT,

    /** 0.42 − 0.5 cos 2πu + 0.08 cos 4πu. */
    BLACKMAN;

    @Override
    public double value(double position) {
        double angle = 2 * Math.PI * position;
        return switch (this) {
            case RECTANGULAR -> 1;
            case HANN -> 0.5 - 0.5 * Math.cos(angle);
            case HAMMING -> 0.54 - 0.46 * Math.cos(angle);
            case BARTLETT -> 1 - Math.abs(2 * position - 1);
            case BLACKMAN -> 0.42 - 0.5 * Math.cos(angle) + 0.08 * Math.cos(2 * angle);
        };
    }
}
