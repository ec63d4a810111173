package org.spectral4j.distances.transport;

import java.util.Arrays;
import org.spectral4j.core.internal.kernel.TransportKernels;

/**
 * Anderson acceleration of Sinkhorn's iteration: it moves to the combination of the last few updates whose own update
 * is predicted to be least. Near the optimum that is a Krylov method, which unlike over-relaxation needs no estimate
 * of the rate and removes the slowest modes one by one. A move that lowers the dual is taken back.
 */
final class AndersonAscent {
    private static final TransportKernels KERNELS = TransportKernels.get();

    /** Keeps the normal equations solvable when the remembered changes are nearly dependent. */
    private static final double RIDGE = 1e-10;

    /** The longest move in any one potential beyond Sinkhorn's own, in units of β. */
    private static final double REACH = 16;

    private final SemiDual dual;
    private final int size;
    private final int depth;

    /** For each remembered move, the change in the step, and in the point to which the step leads. */
    private final double[][] stepChanges;

    private final double[][] targetChanges;
    private final double[][] gram;
    private final double[][] factor;
    private final double[] coefficients;
    private final double[] weighted;
    private final double[] direction;
    private int count;
    private int next;

    AndersonAscent(SemiDual dual, int depth) {
        this.dual = dual;
        this.size = dual.weights.length;
        this.depth = depth;
        stepChanges = new double[depth][size];
        targetChanges = new double[depth][size];
        gram = new double[depth][depth];
        factor = new double[depth][depth];
        coefficients = new double[depth];
        weighted = new double[size];
        direction = new double[size];
    }

    void forget() {
        count = 0;
        next = 0;
    }

    /** Takes one step, at a cost of at most three iterations. */
    void advance() {
        dual.mark();
        if (count == 0 || !extrapolate()) {
            forget();
            dual.moveTo(dual.markedStep, 1);
        }
        remember();
    }

    private boolean extrapolate() {
        fitCoefficients();
        Arrays.fill(direction, 0);
        KERNELS.addRows(targetChanges, 0, count, coefficients, direction, size);
        double longest = 0;
        for (int j = 0; j < size; j++) {
            longest = Math.max(longest, Math.abs(direction[j]));
        }
        if (!Double.isFinite(longest)) {
            return false;
        }
        double share = Math.min(1, REACH / longest);
        for (int j = 0; j < size; j++) {
            direction[j] = dual.step[j] - share * direction[j];
        }
        dual.moveTo(direction, 1);
        if (!dual.overshootsAtMost(1)) {
            dual.moveTo(direction, dual.peak(0.05, 0.5));
        }
        return dual.overshootsAtMost(1);
    }

    /** Least squares of the step on the remembered changes, by Cholesky's method in place. */
    private void fitCoefficients() {
        for (int j = 0; j < size; j++) {
            weighted[j] = dual.weights[j] * dual.step[j];
        }
        KERNELS.dotRows(stepChanges, 0, count, weighted, coefficients, size);
        for (int k = 0; k < count; k++) {
            double[] row = factor[k];
            for (int l = 0; l < k; l++) {
                row[l] = (gram[k][l] - partialDot(row, factor[l], l)) / factor[l][l];
            }
            row[k] = Math.sqrt((1 + RIDGE) * gram[k][k] - partialDot(row, row, k));
            coefficients[k] = (coefficients[k] - partialDot(row, coefficients, k)) / row[k];
        }
        for (int k = count - 1; k >= 0; k--) {
            coefficients[k] /= factor[k][k];
            for (int l = 0; l < k; l++) {
                coefficients[l] -= coefficients[k] * factor[k][l];
            }
        }
    }

    private static double partialDot(double[] x, double[] y, int length) {
        double sum = 0;
        for (int i = 0; i < length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
    }

    private void remember() {
        double[] stepChange = stepChanges[next];
        double[] targetChange = targetChanges[next];
        for (int j = 0; j < size; j++) {
            stepChange[j] = dual.step[j] - dual.markedStep[j];
            targetChange[j] = stepChange[j] + dual.displacement[j];
            weighted[j] = dual.weights[j] * stepChange[j];
        }
        count = Math.min(count + 1, depth);
        KERNELS.dotRows(stepChanges, 0, count, weighted, gram[next], size);
        for (int k = 0; k < count; k++) {
            gram[k][next] = gram[next][k];
        }
        next = (next + 1) % depth;
    }
}
