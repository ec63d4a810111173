package org.spectral4j.distances.signal;

import org.spectral4j.core.RealFunction;

/**
 * Tapers for the segments of a {@link Welch} estimate, as functions of the position u = i/length in a segment. That
 * is the periodic form, which SciPy also uses for spectra.
 */
public enum Window implements RealFunction {
    /** No taper: the narrowest peaks, and the most leakage. */
    RECTANGULAR(1, 0, 0),

    /** 0.5 − 0.5 cos 2πu. */
    HANN(0.5, 0.5, 0),

    /** 0.54 − 0.46 cos 2πu. */
    HAMMING(0.54, 0.46, 0),

    /** 0.42 − 0.5 cos 2πu + 0.08 cos 4πu. */
    BLACKMAN(0.42, 0.5, 0.08);

    private final double constant;
    private final double first;
    private final double second;

    Window(double constant, double first, double second) {
        this.constant = constant;
        this.first = first;
        this.second = second;
    }

    @Override
    public double value(double position) {
        if (this == RECTANGULAR) {
            return 1;
        }
        double cosine = Math.cos(2 * Math.PI * position);
        return constant - first * cosine + second * (2 * cosine * cosine - 1);
    }
}
