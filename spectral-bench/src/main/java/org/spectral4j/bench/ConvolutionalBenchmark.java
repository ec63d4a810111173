package org.spectral4j.bench;

import java.util.Arrays;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.spectral4j.distances.transport.ConvolutionalSinkhorn;

/** Transport between two images of blobs on a faint background, at β = 0.01, to a marginal error of 1e-9. */
public class ConvolutionalBenchmark extends Timed {
    @Param("128")
    int side;

    @Param({"true", "false"})
    boolean accelerated;

    private double[][] first;
    private double[][] second;

    /** Draws the images. */
    @Setup
    public void setUp() {
        first = image(0.25, 0.3, 0.6, 0.75);
        second = image(0.7, 0.2, 0.35, 0.6);
    }

    private double[][] image(double x1, double y1, double x2, double y2) {
        double[] axis = grid(0, 1, side);
        return Arrays.stream(axis)
                .mapToObj(y -> Arrays.stream(axis)
                        .map(x -> 0.01 + blob(x - x1, y - y1) + 0.5 * blob(x - x2, y - y2))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double blob(double x, double y) {
        return Math.exp(-(x * x + y * y) / 0.02);
    }

    /** One solve. */
    @Benchmark
    public double solve() {
        return ConvolutionalSinkhorn.of(0.01)
                .withTolerance(1e-9)
                .withAcceleration(accelerated)
                .solve(first, second)
                .requireConverged()
                .value();
    }

    @Override
    Map<String, double[][]> exchanged() {
        return Map.of("a", first, "b", second, "answer", row(solve()));
    }
}
