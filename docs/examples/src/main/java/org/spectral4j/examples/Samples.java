package org.spectral4j.examples;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.spectral4j.core.Spectrum;
import org.spectral4j.preprocess.Peak;
import org.spectral4j.stats.LevelSamples;

/** Made-up input for the jobs, the same on every run. */
final class Samples {
    private static final double SAMPLE_RATE = 44_100;

    private Samples() {}

    /** Evenly spaced values, both ends included. */
    static double[] grid(double from, double to, int count) {
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * i / (count - 1))
                .toArray();
    }

    /** Bands where calcite has them, on fluorescence, with shot noise and three cosmic rays. */
    static Spectrum ramanSpectrum() {
        double[] x = grid(100, 1800, 1701);
        List<Peak> bands = List.of(
                Peak.lorentzian(700, 156, 6),
                Peak.lorentzian(1900, 282, 7),
                Peak.lorentzian(600, 712, 5),
                Peak.lorentzian(5000, 1086, 5),
                Peak.lorentzian(180, 1436, 6),
                Peak.lorentzian(150, 1749, 6));
        double[] y = Peak.sum(x, bands).y();
        Random random = new Random(1);
        for (int i = 0; i < y.length; i++) {
            double counts = y[i] + 400 + Peak.gaussian(2200, 1350, 750).value(x[i]);
            y[i] = counts + Math.sqrt(counts) * random.nextGaussian();
        }
        y[390] += 2600;
        y[805] += 1500;
        y[1490] += 3100;
        return Spectrum.of(x, y);
    }

    /** Two low and two high whistles of unequal length. */
    static List<Recording> whistles() {
        Random random = new Random(2);
        return Arrays.stream(new int[] {2000, 2150, 3400, 3600})
                .mapToObj(pitch -> new Recording("whistle at " + pitch + " Hz", SAMPLE_RATE, whistle(pitch, random)))
                .toList();
    }

    private static double[] whistle(double pitch, Random random) {
        double[] samples = new double[12_000 + random.nextInt(4000)];
        for (int i = 0; i < samples.length; i++) {
            double phase = 2 * Math.PI * pitch * i / SAMPLE_RATE + 8 * Math.sin(2 * Math.PI * 9 * i / SAMPLE_RATE);
            samples[i] = Math.sin(phase) + 0.1 * Math.sin(2 * phase) + 0.01 * random.nextGaussian();
        }
        return samples;
    }

    /** The central eigenvalues of a random matrix from the Gaussian orthogonal ensemble. */
    static double[] chaoticLevels() {
        return LevelSamples.betaEnsemble(1, 4000, 3).trim(0.25).levels();
    }
}
