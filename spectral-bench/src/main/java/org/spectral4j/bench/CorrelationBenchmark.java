package org.spectral4j.bench;

import java.util.Arrays;
import java.util.Map;
import org.apache.commons.numbers.complex.Complex;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.spectral4j.densities.SpectralDensity;

/** The correlation function at β = 2 of J = 0.1·ω·exp(−ω/5), given as a user's function, at times up to 20. */
public class CorrelationBenchmark extends Timed {
    @Param("1000")
    int times;

    /** Makes the density anew, since it keeps its samples. */
    @Benchmark
    public Complex[] correlation() {
        return SpectralDensity.of(w -> 0.1 * w * Math.exp(-w / 5)).correlation(grid(0.02, 20, times), 2);
    }

    @Override
    Map<String, double[][]> exchanged() {
        double[] realParts =
                Arrays.stream(correlation()).mapToDouble(Complex::getReal).toArray();
        return Map.of("times", row(grid(0.02, 20, times)), "answer", row(realParts));
    }
}
