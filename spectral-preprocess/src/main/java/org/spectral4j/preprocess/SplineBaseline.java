package org.spectral4j.preprocess;

import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.spectral4j.core.Spectrum;
import org.spectral4j.preprocess.internal.CubicSmoother;
import org.spectral4j.preprocess.internal.Residuals;
import org.spectral4j.preprocess.internal.UnitRange;

/** See {@link Baseline#smoothingSpline}. The spline that meets a given sum does not depend on the scale of x. */
record SplineBaseline(Regions regions, double residualSum) implements Baseline {
    private static final double TOLERANCE = 1e-6;

    /** On [−1, 1], λ = 10⁻⁸·(shortest step)³ interpolates, and 10¹⁰·n gives a line, for all practical purposes. */
    private static final double SLACKEST = 1e-8;

    private static final double STIFFEST = 1e10;
    private static final double LOG_LAMBDA_TOLERANCE = 1e-10;

    @Override
    public BaselineFit fit(Spectrum spectrum) {
        double[] x = spectrum.x();
        double[] y = spectrum.y();
        double[] weights = regions.weights(spectrum, 2);
        UnitRange range = UnitRange.of(y);
        // A flat spectrum has no variance to standardize by, and any positive target gives its line.
        double target = Math.max(residualSum * StatUtils.variance(range.reduce(y)), Double.MIN_NORMAL);
        Search search = new Search(new CubicSmoother(UnitRange.of(x).reduce(x), weights, y), weights, y, target);
        double excess = search.run(Math.log(SLACKEST) + 3 * Math.log(shortestStep(x)), Math.log(STIFFEST * x.length));
        return Computed.baseline(spectrum, range.restore(search.z))
                .withIterations(search.solves, Math.max(0, Math.expm1(excess)), TOLERANCE);
    }

    private static double shortestStep(double[] x) {
        return IntStream.range(1, x.length)
                .mapToDouble(i -> x[i] - x[i - 1])
                .filter(step -> step > Math.ulp(1.0))
                .min()
                .orElse(1);
    }

    /** The residual sum rises with λ, so its logarithm has one root. */
    private static final class Search {
        private final CubicSmoother smoother;
        private final double[] weights;
        private final double[] y;
        private final double[] z;
        private final double target;
        private int solves;

        Search(CubicSmoother smoother, double[] weights, double[] y, double target) {
            this.smoother = smoother;
            this.weights = weights;
            this.y = y;
            this.z = new double[y.length];
            this.target = target;
        }

        /** Searches between two logarithms of λ, leaves the spline in z, and returns its excess. */
        double run(double from, double to) {
            if (excess(to) <= 0) {
                return excess(Double.POSITIVE_INFINITY);
            }
            double least = excess(from);
            if (least >= 0) {
                return least;
            }
            return excess(new BrentSolver(LOG_LAMBDA_TOLERANCE).solve(Integer.MAX_VALUE, this::excess, from, to));
        }

        /** The logarithm of the residual sum over its target. */
        private double excess(double logLambda) {
            solves++;
            smoother.solve(Math.exp(logLambda), z);
            return Math.log(Math.max(Residuals.sumOfSquares(weights, y, z), Double.MIN_NORMAL)) - Math.log(target);
        }
    }
}
