package org.spectral4j.bench;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** Two clouds of n weighted points spread evenly over the unit square, under the squared distance. */
final class StandardProblem {
    final double[] a;
    final double[] b;
    final double[][] cost;

    StandardProblem(int n) {
        a = weights(n, 7);
        b = weights(n, 5);
        cost = new double[n][n];
        for (int i = 1; i <= n; i++) {
            for (int j = 1; j <= n; j++) {
                double across = fraction(i, 2) - fraction(j, 5);
                double up = fraction(i, 3) - fraction(j, 7);
                cost[i - 1][j - 1] = across * across + up * up;
            }
        }
    }

    private static double fraction(int index, int root) {
        double product = index * Math.sqrt(root);
        return product - Math.floor(product);
    }

    private static double[] weights(int n, int period) {
        double[] weights =
                IntStream.rangeClosed(1, n).mapToDouble(i -> 1 + i % period).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(w -> w / sum).toArray();
    }

    Map<String, double[][]> withAnswer(double answer) {
        return Map.of("a", Timed.row(a), "b", Timed.row(b), "cost", cost, "answer", Timed.row(answer));
    }
}
