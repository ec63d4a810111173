package org.spectral4j.core.fit;

import java.util.Arrays;
import org.spectral4j.core.internal.Norms;

/** The Jacobian of an objective, by column: the user's, or finite differences that stay within the bounds. */
final class Derivatives {
    private static final double EPSILON = Math.ulp(1.0);

    /** A change in the residuals under this share of the model's size has too few right digits to use. */
    private static final double RESOLVED = 1e3 * EPSILON;

    /** A change over this share may say more of the curvature than of the slope. */
    private static final double NONLINEAR = 1e-5;

    private static final double RESIZE = 1e3;
    private static final int MAX_RESIZES = 10;

    private final Objective objective;

    /** The length of each column when it was last computed, or zero. */
    private final double[] slopes;

    Derivatives(Objective objective) {
        this.objective = objective;
        this.slopes = new double[objective.dimension()];
    }

    /** Good to about 1e-8, for one evaluation a parameter. */
    double[][] firstOrder(Point at) {
        return objective.hasJacobian() ? objective.jacobian(at.x) : differences(at, false);
    }

    /** Good to about 1e-10, for two evaluations a parameter. A column that is lost in rounding is zero. */
    double[][] secondOrder(Point at) {
        return objective.hasJacobian() ? objective.jacobian(at.x) : differences(at, true);
    }

    private double[][] differences(Point at, boolean secondOrder) {
        double modelSize = modelSize(at);
        double[][] columns = new double[slopes.length][];
        for (int j = 0; j < columns.length; j++) {
            columns[j] = secondOrder ? parabolic(at, j, modelSize) : linear(at, j, modelSize);
            slopes[j] = Norms.euclidean(columns[j]);
        }
        return columns;
    }

    /** Residuals are rounded at the size of the model, not at their own. This estimates it from the slopes. */
    private double modelSize(Point at) {
        double size = at.norm;
        for (int j = 0; j < slopes.length; j++) {
            size = Math.max(size, Math.abs(at.x[j]) * slopes[j]);
        }
        return size;
    }

    /** Balances rounding against truncation, for a formula whose best relative step is ε^exponent. */
    private double step(Point at, int j, double modelSize, double exponent) {
        Parameter parameter = objective.parameter(j);
        double size = Math.abs(at.x[j]);
        double scale = Math.min(scale(parameter, size, slopes[j], modelSize), parameter.upper() - parameter.lower());
        return Math.max(scale * Math.pow(EPSILON * Math.max(1, size / scale), exponent), 4 * Math.ulp(size));
    }

    /** The distance over which the slope may change appreciably. */
    private static double scale(Parameter parameter, double size, double slope, double modelSize) {
        if (parameter.hasScale()) {
            return parameter.typicalSize();
        }
        // Near zero a parameter's own size says nothing, but the change in it that would double the model does.
        double reach = slope > 0 && modelSize > 0 ? modelSize / slope : parameter.typicalSize();
        return size == 0 ? reach : Math.max(size, Math.min(parameter.typicalSize(), reach));
    }

    private double[] linear(Point at, int j, double modelSize) {
        double step = step(at, j, modelSize, 1.0 / 2);
        Point moved = neighbor(at, j, step);
        if (objective.parameter(j).hasScale()) {
            return slope(at, moved, j);
        }
        // Without a scale the step is a guess. It may be too short to move the residuals, and at zero too long.
        for (int i = 0; i < MAX_RESIZES && at.x[j] == 0 && changeNorm(at, moved) > NONLINEAR * modelSize; i++) {
            step /= RESIZE;
            moved = neighbor(at, j, step);
        }
        return slope(at, lengthened(at, moved, j, modelSize), j);
    }

    private Point lengthened(Point at, Point first, int j, double modelSize) {
        Point moved = first;
        for (int i = 0; i < MAX_RESIZES && !isResolved(at, moved, modelSize); i++) {
            double step = Math.abs(moved.x[j] - at.x[j]);
            Point further = shifted(at, j, offsetWithinBounds(at, j, RESIZE * step));
            if (!further.isFinite() || further.x[j] == moved.x[j]) {
                break;
            }
            moved = further;
        }
        return moved;
    }

    /** The slope of the parabola through three points, which lie on one side where a bound is near. */
    private double[] parabolic(Point at, int j, double modelSize) {
        Parameter parameter = objective.parameter(j);
        Point first = neighbor(at, j, step(at, j, modelSize, 1.0 / 3));
        if (!isResolved(at, first, modelSize)) {
            return new double[at.residuals.length];
        }
        double a = first.x[j] - at.x[j];
        Point second = shifted(at, j, parameter.clamp(at.x[j] - a) == at.x[j] - a ? -a : a / 2);
        double b = second.x[j] - at.x[j];
        double[] column = slope(at, first, j);
        if (second.isFinite() && b != 0 && b != a) {
            double[] other = slope(at, second, j);
            Arrays.setAll(column, i -> (a * other[i] - b * column[i]) / (a - b));
        }
        return column;
    }

    /** A point about a step away at which the residuals are finite. */
    private Point neighbor(Point at, int j, double step) {
        double offset = offsetWithinBounds(at, j, step);
        Point moved = shifted(at, j, offset);
        if (!moved.isFinite()) {
            moved = shifted(at, j, -offset);
        }
        if (!moved.isFinite() || moved.x[j] == at.x[j]) {
            throw new IllegalArgumentException("the residuals are not finite on either side of "
                    + objective.parameter(j).name() + " = " + at.x[j] + ", so they have no derivative there");
        }
        return moved;
    }

    /** Forward if there is room, else toward the farther bound. */
    private double offsetWithinBounds(Point at, int j, double step) {
        double above = objective.parameter(j).upper() - at.x[j];
        double below = at.x[j] - objective.parameter(j).lower();
        return step <= above || above >= below ? step : -step;
    }

    private Point shifted(Point at, int j, double offset) {
        double[] x = at.x.clone();
        x[j] = objective.parameter(j).clamp(x[j] + offset);
        return objective.evaluate(x);
    }

    private static boolean isResolved(Point at, Point moved, double modelSize) {
        return changeNorm(at, moved) > RESOLVED * modelSize;
    }

    private static double changeNorm(Point from, Point to) {
        return Norms.euclidean(change(from, to, 1));
    }

    private static double[] slope(Point at, Point moved, int j) {
        return change(at, moved, moved.x[j] - at.x[j]);
    }

    private static double[] change(Point from, Point to, double per) {
        double[] change = new double[from.residuals.length];
        Arrays.setAll(change, i -> (to.residuals[i] - from.residuals[i]) / per);
        return change;
    }
}
