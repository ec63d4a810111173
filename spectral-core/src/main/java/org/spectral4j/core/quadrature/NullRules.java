package org.spectral4j.core.quadrature;

/**
 * The polynomials that are orthonormal under a symmetric rule, given by its nodes in [0, 1) and their weights. The
 * rules made here apply to f(x) + f(−x) for an even degree and to f(x) − f(−x) for an odd one.
 */
final class NullRules {
    private final double[] weights;
    private final double[][] atNodes;
    private final double[] atOne;

    NullRules(double[] nodes, double[] weights) {
        this.weights = weights;
        int count = 2 * nodes.length - 1;
        atNodes = new double[count][nodes.length];
        atOne = new double[count];
        double norm = 0;
        for (int n = 0; n < count; n++) {
            for (int i = 0; i < nodes.length; i++) {
                atNodes[n][i] = n == 0 ? 1 : nodes[i] * atNodes[n - 1][i] - (n == 1 ? 0 : norm * atNodes[n - 2][i]);
            }
            atOne[n] = n == 0 ? 1 : atOne[n - 1] - (n == 1 ? 0 : norm * atOne[n - 2]);
            norm = normalize(n);
        }
    }

    private double normalize(int degree) {
        double[] values = atNodes[degree];
        double square = 0;
        for (int i = 0; i < values.length; i++) {
            square += 2 * weights[i] * values[i] * values[i];
        }
        double norm = Math.sqrt(square);
        for (int i = 0; i < values.length; i++) {
            values[i] /= norm;
        }
        atOne[degree] /= norm;
        return norm;
    }

    /** The rule for the coefficient of one degree. It gives zero for every polynomial of lower degree. */
    double[] coefficient(int degree) {
        double[] rule = new double[weights.length];
        for (int i = 0; i < rule.length; i++) {
            rule[i] = weights[i] * atNodes[degree][i];
        }
        return rule;
    }

    /** The rule for the value at 1 of the even (parity 0) or odd (parity 1) part of the interpolating polynomial. */
    double[] endValue(int parity) {
        double[] rule = new double[weights.length];
        for (int degree = parity; degree < atOne.length; degree += 2) {
            for (int i = 0; i < rule.length; i++) {
                rule[i] += weights[i] * atNodes[degree][i] * atOne[degree];
            }
        }
        return rule;
    }
}
