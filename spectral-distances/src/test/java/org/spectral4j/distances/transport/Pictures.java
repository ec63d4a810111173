package org.spectral4j.distances.transport;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;

/** Matrices of weights for the tests of the convolutional solver. */
final class Pictures {
    private Pictures() {}

    /** Samples a function of the vertical and the horizontal position, both from 0 to 1. */
    static double[][] of(int height, int width, DoubleBinaryOperator weight) {
        return IntStream.range(0, height)
                .mapToObj(i -> IntStream.range(0, width)
                        .mapToDouble(j -> weight.applyAsDouble(position(i, height), position(j, width)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double position(int index, int size) {
        return (double) index / Math.max(1, size - 1);
    }

    static double[][] gaussian(int height, int width, double y0, double x0, double sigma) {
        return of(height, width, (y, x) -> Math.exp(-Math.pow(Math.hypot(y - y0, x - x0) / sigma, 2) / 2));
    }

    /** By kind: noise, a few blobs with nothing between them, scattered points, or weights over 30 decades. */
    static double[][] random(Random random, int height, int width, int kind) {
        double[] centers = random.doubles(8).toArray();
        double[][] picture = of(height, width, (y, x) -> switch (kind) {
            case 0 -> random.nextDouble();
            case 1 ->
                IntStream.range(0, 4)
                        .mapToDouble(k -> Math.max(0, 0.12 - Math.hypot(y - centers[k], x - centers[k + 4])))
                        .sum();
            case 2 -> random.nextInt(20) == 0 ? random.nextDouble() : 0;
            default -> Math.pow(10, -30 * random.nextDouble());
        });
        picture[random.nextInt(height)][random.nextInt(width)] += 0.01;
        return picture;
    }

    /** The same problem for a solver that takes a cost matrix. */
    static Problem asProblem(double[][] a, double[][] b) {
        int width = a[0].length;
        double[][] points = IntStream.range(0, a.length * width)
                .mapToObj(p -> new double[] {position(p / width, a.length), position(p % width, width)})
                .toArray(double[][]::new);
        return new Problem(Problem.squaredDistances(points, points), flatten(a), flatten(b));
    }

    private static double[] flatten(double[][] picture) {
        double[] values = Arrays.stream(picture).flatMapToDouble(Arrays::stream).toArray();
        return Problem.normalized(values.length, p -> values[p]);
    }
}
