package org.spectral4j.preprocess;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;

/** Seeded spectra for the tests. */
final class Samples {
    private Samples() {}

    static double[] evenAxis(int size) {
        return IntStream.range(0, size)
                .mapToDouble(i -> 200 + 1200.0 * i / Math.max(1, size - 1))
                .toArray();
    }

    /** Uniformly random positions, some of them thousands of times closer than the mean step. */
    static double[] randomAxis(int size, long seed) {
        return new Random(seed).doubles(size, 200, 1400).sorted().toArray();
    }

    static double background(double x) {
        return 100 + 300 * Math.exp(-(x - 200) / 700);
    }

    /** Three bands on the background, with noise of deviation 2. */
    static Spectrum raman(double[] x, long seed) {
        Random random = new Random(seed);
        List<Peak> bands = List.of(
                Peak.gaussian(200 + 400 * random.nextDouble(), 520, 15),
                Peak.gaussian(300 * random.nextDouble(), 800, 30),
                Peak.gaussian(150, 1080, 20));
        return of(
                x,
                t -> background(t)
                        + bands.stream().mapToDouble(band -> band.value(t)).sum()
                        + 2 * random.nextGaussian());
    }

    static Spectrum of(double[] x, DoubleUnaryOperator function) {
        return Spectrum.of(x, Arrays.stream(x).map(function).toArray());
    }

    /** Values at x = 0, 1, 2, …. */
    static Spectrum of(double... y) {
        return Spectrum.of(IntStream.range(0, y.length).asDoubleStream().toArray(), y);
    }

    static SpectrumBatch map(double[] x, int count) {
        return SpectrumBatch.generate(x, count, i -> raman(x, i).y());
    }

    static Spectrum scaled(Spectrum spectrum, double factor) {
        return spectrum.withY(Arrays.stream(spectrum.y()).map(y -> y * factor).toArray());
    }

    static double range(double[] y) {
        return Arrays.stream(y).max().orElseThrow() - Arrays.stream(y).min().orElseThrow();
    }
}
