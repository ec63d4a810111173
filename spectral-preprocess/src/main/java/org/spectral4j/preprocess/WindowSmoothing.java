package org.spectral4j.preprocess;

import java.util.Arrays;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.Window;

/** See {@link Smoothing#window}. */
record WindowSmoothing(Window shape, int window) implements Step {
    @Override
    public Spectrum apply(Spectrum spectrum) {
        int half = window / 2;
        double[] extended = new double[spectrum.size() + 2 * half];
        Arrays.setAll(extended, i -> spectrum.y(mirrored(i - half, spectrum.size() - 1)));
        double[] smoothed = new double[spectrum.size()];
        Windows.slide(weights(half), extended, smoothed, 0, 1);
        return Computed.spectrum(spectrum, smoothed);
    }

    /** Reflects an index into 0 … last, again and again if the window is longer than the spectrum. */
    private static int mirrored(int index, int last) {
        if (index >= 0 && index <= last) {
            return index;
        }
        return last == 0 ? 0 : last - Math.abs(last - Math.floorMod(index, 2 * last));
    }

    private double[] weights(int half) {
        double[] weights = new double[window];
        Arrays.setAll(weights, j -> shape.value(half == 0 ? 0.5 : j / (2.0 * half)));
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, j -> weights[j] / sum);
        return weights;
    }
}
