package org.spectral4j.preprocess.internal;

import java.util.Arrays;

/** Finds the λ of a Whittaker smoother that minimizes n·RSS/(n − tr H)², in O(n) for each λ that it tries. */
public final class GcvSearch {
    /** The search starts and ends this many decades beyond the λ that smooth over one point and over all. */
    private static final double MARGIN = 3;

    private static final double TOLERANCE_IN_DECADES = 1e-3;

    /** Brent's method stops within twice its tolerance of the minimum. */
    private static final double ERROR_IN_DECADES = 2 * TOLERANCE_IN_DECADES;

    private final DifferencePenalty penalty;
    private final GivensSweep sweep;
    private final double[] weights;
    private final double[] y;
    private final double[] z;
    private final long points;
    private double lambda;
    private double trace;
    private double score;
    private double error;
    private int evaluations;

    /** Runs the search, for values of about unit size with at least d positive weights. */
    public GcvSearch(DifferencePenalty penalty, double[] weights, double[] y) {
        this.penalty = penalty;
        this.sweep = new GivensSweep(penalty);
        this.weights = weights;
        this.y = y;
        this.z = new double[y.length];
        this.points = Arrays.stream(weights).filter(weight -> weight > 0).count();
        if (points > penalty.order()) {
            search();
        } else {
            // A polynomial without roughness passes through so few points, whatever λ is.
            lambda = 1;
            trace = points;
            sweep.solve(lambda, weights, y, z);
        }
    }

    private void search() {
        // A few heavy weights, which pin the curve, must not lift the lower end above the λ that suits the others.
        double typicalWeight = Arrays.stream(weights)
                        .filter(weight -> weight > 0)
                        .map(Math::log10)
                        .sum()
                / points;
        double meanWeight = Math.log10(Arrays.stream(weights).sum() / points);
        double from = typicalWeight - penalty.order() * Math.log10(4) - MARGIN;
        double to = meanWeight + 2 * penalty.order() * Math.log10(y.length / Math.PI) + MARGIN;
        LineSearch search = new LineSearch(this::evaluate, TOLERANCE_IN_DECADES);
        // In each step of the grid, the smoothing length grows by a factor of 1.8.
        double best = search.global(from, to, penalty.order() / 2.0);
        evaluations = search.evaluations();
        // Without a residual, every λ gives the same curve.
        if (evaluate(best) > Residuals.ROUNDING * Residuals.ROUNDING) {
            error = best - from > ERROR_IN_DECADES ? Math.pow(10, ERROR_IN_DECADES) - 1 : 1;
        }
    }

    private double evaluate(double logLambda) {
        lambda = Math.pow(10, logLambda);
        sweep.solve(lambda, weights, y, z);
        trace = sweep.hatTrace(weights);
        score = points * Residuals.sumOfSquares(weights, y, z) / ((points - trace) * (points - trace));
        return score;
    }

    /** The smoothed values themselves, not a copy. */
    public double[] smoothed() {
        return z;
    }

    /** The best λ. */
    public double lambda() {
        return lambda;
    }

    /** tr H at the best λ. */
    public double trace() {
        return trace;
    }

    /** The lowest score. */
    public double score() {
        return score;
    }

    /** The relative uncertainty of λ: 1 if the score still falls at the lowest λ, and 0 if λ does not matter. */
    public double error() {
        return error;
    }

    /** The number of λ that were tried. */
    public int evaluations() {
        return evaluations;
    }
}
