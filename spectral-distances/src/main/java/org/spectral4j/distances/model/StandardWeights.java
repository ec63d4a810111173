package org.spectral4j.distances.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;

/** The built-in weights. Residues are handled as logarithms, since they overflow at high orders. */
enum StandardWeights implements RootWeights {
    UNIT,
    RESIDUE,
    SIMPLEX_RESIDUE;

    @Override
    public double[] of(Roots roots) {
        return switch (this) {
            case UNIT ->
                IntStream.range(0, roots.size())
                        .mapToDouble(k -> 1.0 / roots.size())
                        .toArray();
            case RESIDUE -> absolute(roots.in(TimeDomain.CONTINUOUS));
            case SIMPLEX_RESIDUE -> scaled(roots.in(TimeDomain.CONTINUOUS));
        };
    }

    private static double[] absolute(List<Complex> roots) {
        double[] weights = new double[roots.size()];
        for (int k = 0; k < weights.length; k++) {
            weights[k] = Math.exp(logWeight(roots, k, 0));
            if (weights[k] == Double.POSITIVE_INFINITY) {
                throw new IllegalArgumentException("the residue weight at s = " + roots.get(k) + " is infinite, since "
                        + "that root is repeated or undamped; RootWeights.simplexResidue() allows that");
            }
        }
        return weights;
    }

    private static double[] scaled(List<Complex> roots) {
        double size = roots.stream().mapToDouble(Complex::abs).max().orElse(0);
        double resolution = Math.max(Math.ulp(size), Double.MIN_NORMAL);
        double[] weights = new double[roots.size()];
        Arrays.setAll(weights, k -> logWeight(roots, k, resolution));
        double largest = Arrays.stream(weights).max().orElse(0);
        Arrays.setAll(weights, k -> Math.exp(weights[k] - largest));
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, k -> weights[k] / sum);
        return weights;
    }

    /** A gap or a damping below the resolution counts as the resolution. */
    private static double logWeight(List<Complex> roots, int k, double resolution) {
        Complex root = roots.get(k);
        double log = Math.log(Math.PI) - Math.log(Math.max(-root.real(), resolution));
        for (int j = 0; j < roots.size(); j++) {
            if (j != k) {
                log -= 2 * Math.log(Math.max(root.subtract(roots.get(j)).abs(), resolution));
            }
        }
        return log;
    }
}
