package org.spectral4j.bench;

import java.util.Map;
import java.util.Random;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.spectral4j.distances.DistanceGradient;
import org.spectral4j.distances.ModelDistance;
import org.spectral4j.distances.TransportRootDistance;
import org.spectral4j.distances.model.ModelFit;
import org.spectral4j.distances.signal.Butterworth;

/** The root transport distance between LS(10) models of two bands of noise, with and without its gradient. */
public class GradientBenchmark extends Timed {
    private static final ModelDistance DISTANCE =
            ModelDistance.of(ModelFit.leastSquares(10), TransportRootDistance.defaults());

    @Param("100000")
    int samples;

    private double[] signal;
    private double[] target;

    /** Filters the noise. */
    @Setup
    public void setUp() {
        Random random = new Random(1);
        signal = Butterworth.bandPass(0.1, 0.3, 2)
                .apply(random.doubles(samples, -1, 1).toArray());
        target = Butterworth.bandPass(0.1, 0.2, 2)
                .apply(random.doubles(samples, -1, 1).toArray());
    }

    /** The value alone. */
    @Benchmark
    public double distance() {
        return DISTANCE.between(signal, target);
    }

    /** The value, and its derivative in each sample. */
    @Benchmark
    public DistanceGradient gradient() {
        return DISTANCE.gradient(signal, target);
    }

    @Override
    Map<String, double[][]> exchanged() {
        return Map.of("answer", row(gradient().value()), "expected", row(distance()));
    }
}
