package org.spectral4j.preprocess;

import java.util.List;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.internal.Memory;

/** Refuses a batch whose input and output cannot both stay in the heap. */
final class BatchMemory {
    private final int count;
    private final double points;

    BatchMemory(List<Spectrum> spectra) {
        count = spectra.size();
        points = pointsOf(spectra);
    }

    private static double pointsOf(List<Spectrum> spectra) {
        return (double) spectra.stream().mapToLong(Spectrum::size).sum();
    }

    /** For results that are as long as their spectra. */
    void requireEqualOutput() {
        require(points);
    }

    /**
     * A step may change the number of points, so its output is projected from a part. Resampling gives the same number
     * for each spectrum, and other steps about the same share; the smaller projection counts.
     */
    void requireOutputLike(List<Spectrum> part, List<Spectrum> results) {
        require(pointsOf(results) * Math.min((double) count / part.size(), points / pointsOf(part)));
    }

    private void require(double outputPoints) {
        Memory.requireRows(points + outputPoints, () -> "a batch of " + count + " spectra with its results");
    }
}
