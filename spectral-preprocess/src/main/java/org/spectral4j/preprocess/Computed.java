package org.spectral4j.preprocess;

import org.spectral4j.core.Spectrum;

/** Wraps what a built-in step has computed. Its input was finite, so a value that is not can only be an overflow. */
final class Computed {
    private Computed() {}

    /** The values, one for each point, on a spectrum's axis. */
    static Spectrum spectrum(Spectrum axis, double[] values) {
        try {
            return axis.withY(values);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "the result overflows (" + e.getMessage() + "): scale y down, or extrapolate less far", e);
        }
    }

    /** The values as the baseline that a direct method found under a spectrum. */
    static BaselineFit baseline(Spectrum spectrum, double[] values) {
        return new BaselineFit(spectrum, spectrum(spectrum, values));
    }
}
