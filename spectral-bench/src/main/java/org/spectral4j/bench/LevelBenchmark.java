package org.spectral4j.bench;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.spectral4j.stats.LevelSamples;
import org.spectral4j.stats.UnfoldedSpectrum;

/** Σ² and Δ₃ of a Poisson sequence at the lengths 1, 2, … 50. */
public class LevelBenchmark extends Timed {
    private static final double[] LENGTHS = grid(1, 50, 50);

    @Param("1000000")
    int levels;

    private UnfoldedSpectrum spectrum;

    /** Draws the levels. */
    @Setup
    public void setUp() {
        spectrum = LevelSamples.poisson(levels, 1);
    }

    /** Both statistics. */
    @Benchmark
    public double[][] longRange() {
        return new double[][] {spectrum.numberVariance(LENGTHS), spectrum.rigidity(LENGTHS)};
    }

    @Override
    Map<String, double[][]> exchanged() {
        return Map.of("levels", row(spectrum.levels()), "lengths", row(LENGTHS), "answer", longRange());
    }
}
