package org.spectral4j.distances;

import java.io.Serializable;
import java.util.Arrays;
import org.spectral4j.core.RealFunction;
import org.spectral4j.core.internal.Checks;
import org.spectral4j.distances.signal.Welch;

/**
 * How the Welch distances turn two signals into periodograms on one grid. Unless the segment length is fixed, a pair
 * uses that of its shorter signal, so a prepared signal keeps its samples in case it meets a shorter one.
 */
record Periodograms(Welch welch, RealFunction magnitude, boolean normalized) implements Serializable {
    static Periodograms defaults() {
        return new Periodograms(Welch.defaults(), Masses.UNCHANGED, true);
    }

    Periodograms withWelch(Welch settings) {
        return new Periodograms(settings, magnitude, normalized);
    }

    Periodograms withMagnitude(RealFunction function) {
        return new Periodograms(welch, function, normalized);
    }

    Periodograms withNormalization(boolean normalize) {
        return new Periodograms(welch, magnitude, normalize);
    }

    double between(double[] first, double[] second, Distance<double[]> inner) {
        int segment = welch.segmentLength(Math.min(first.length, second.length));
        return inner.between(periodogram(first, segment), periodogram(second, segment));
    }

    Precomputed<double[]> precompute(double[] reference, Distance<double[]> inner) {
        return Precomputed.of(reference, this::estimate, (first, second) -> {
            int segment = Math.min(first.segment, second.segment);
            return inner.between(periodogram(first, segment), periodogram(second, segment));
        });
    }

    private Estimate estimate(double[] signal) {
        int segment = welch.segmentLength(signal.length);
        double[] samples = welch.hasFixedSegmentLength() ? new double[0] : signal.clone();
        return new Estimate(segment, periodogram(signal, segment), samples);
    }

    private double[] periodogram(Estimate estimate, int segment) {
        return estimate.segment == segment ? estimate.periodogram : periodogram(estimate.samples, segment);
    }

    private double[] periodogram(double[] signal, int segment) {
        double[] values = welch.withSegmentLength(segment).periodogram(signal).y();
        Arrays.setAll(values, i -> magnitude.value(values[i]));
        String name = "the periodogram";
        return normalized ? Masses.normalized(name, values) : Checks.finite(name, values);
    }

    private static final class Estimate implements Serializable {
        private static final long serialVersionUID = 1L;

        private final int segment;
        private final double[] periodogram;
        private final double[] samples;

        private Estimate(int segment, double[] periodogram, double[] samples) {
            this.segment = segment;
            this.periodogram = periodogram;
            this.samples = samples;
        }
    }
}
