package org.spectral4j.distances.signal;

import org.apache.commons.math3.stat.StatUtils;

/** What a {@link Welch} estimate removes from each segment before it applies the window. */
public enum Detrending {
    /** Nothing. */
    NONE,

    /** The mean, so that an offset does not show as power at zero frequency. */
    MEAN,

    /** The least-squares line. */
    LINEAR;

    void removeFrom(double[] segment) {
        if (this == NONE) {
            return;
        }
        int n = segment.length;
        double mean = StatUtils.mean(segment);
        double middle = (n - 1) / 2.0;
        double slope = 0;
        if (this == LINEAR) {
            for (int i = 0; i < n; i++) {
                slope += (i - middle) * (segment[i] - mean);
            }
            slope /= n * ((double) n * n - 1) / 12;
        }
        for (int i = 0; i < n; i++) {
            segment[i] -= mean + slope * (i - middle);
        }
    }
}
