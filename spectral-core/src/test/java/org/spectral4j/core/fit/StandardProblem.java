package org.spectral4j.core.fit;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.hypot;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Problems of Moré, Garbow and Hillstrom (1981), from their standard starts. The least sums of squares agree with
 * SciPy's {@code least_squares} to the digits given.
 */
enum StandardProblem {
    ROSENBROCK(0, at(-1.2, 1), p -> at(10 * (p[1] - p[0] * p[0]), 1 - p[0])),
    FREUDENSTEIN_ROTH(
            48.98425368,
            at(0.5, -2),
            p -> at(p[0] - 13 + ((5 - p[1]) * p[1] - 2) * p[1], p[0] - 29 + ((p[1] + 1) * p[1] - 14) * p[1])),
    POWELL_BADLY_SCALED(0, at(0, 1), p -> at(1e4 * p[0] * p[1] - 1, exp(-p[0]) + exp(-p[1]) - 1.0001)),
    BROWN_BADLY_SCALED(0, at(1, 1), p -> at(p[0] - 1e6, p[1] - 2e-6, p[0] * p[1] - 2)),
    BEALE(0, at(1, 1), p -> each(3, i -> at(1.5, 2.25, 2.625)[i - 1] - p[0] * (1 - pow(p[1], i)))),
    JENNRICH_SAMPSON(124.3621824, at(0.3, 0.4), p -> each(10, i -> 2 + 2 * i - exp(i * p[0]) - exp(i * p[1]))),
    HELICAL_VALLEY(0, at(-1, 0, 0), StandardProblem::helicalValley),
    BARD(8.214877307e-3, at(1, 1, 1), StandardProblem::bard),
    MEYER(87.94585517, at(0.02, 4000, 250), StandardProblem::meyer),
    BOX_3D(
            0,
            at(0, 10, 20),
            p -> each(10, i -> exp(-0.1 * i * p[0]) - exp(-0.1 * i * p[1]) - p[2] * (exp(-0.1 * i) - exp(-i)))),
    POWELL_SINGULAR(
            0,
            at(3, -1, 0, 1),
            p -> at(
                    p[0] + 10 * p[1],
                    sqrt(5) * (p[2] - p[3]),
                    pow(p[1] - 2 * p[2], 2),
                    sqrt(10) * pow(p[0] - p[3], 2))),
    WOOD(0, at(-3, -1, -3, -1), StandardProblem::wood),
    KOWALIK_OSBORNE(3.075056038e-4, at(0.25, 0.39, 0.415, 0.39), StandardProblem::kowalikOsborne),
    BROWN_DENNIS(85822.20163, at(25, 5, -5, -1), StandardProblem::brownDennis),
    OSBORNE_1(5.464894697e-5, at(0.5, 1.5, -1, 0.01, 0.02), StandardProblem::osborne1),
    WATSON_6(2.287670054e-3, new double[6], StandardProblem::watson),
    WATSON_9(1.399760138e-6, new double[9], StandardProblem::watson),
    PENALTY_1(2.249977501e-5, at(1, 2, 3, 4), StandardProblem::penalty),
    BROWN_ALMOST_LINEAR(0, each(10, j -> 0.5), StandardProblem::brownAlmostLinear),
    LINEAR_RANK_1(90.0 / 42, each(5, j -> 1), p -> each(10, i -> i * sum(5, j -> j * p[j - 1]) - 1)),
    CHEBYQUAD_8(3.516873726e-3, each(8, j -> j / 9.0), StandardProblem::chebyquad);

    final double minimum;
    final double[] start;
    final ResidualFunction residuals;

    StandardProblem(double minimum, double[] start, ResidualFunction residuals) {
        this.minimum = minimum;
        this.start = start;
        this.residuals = residuals;
    }

    /** The problem with its parameters multiplied by one factor and its residuals by another. */
    LeastSquares inUnits(double parameterUnit, double residualUnit) {
        LeastSquares fit = LeastSquares.of(p -> Arrays.stream(residuals.residuals(
                        Arrays.stream(p).map(v -> v / parameterUnit).toArray()))
                .map(r -> r * residualUnit)
                .toArray());
        for (int j = 0; j < start.length; j++) {
            fit = fit.withParameter(Parameter.of("p" + j, start[j] * parameterUnit));
        }
        return fit;
    }

    static double[] at(double... values) {
        return values;
    }

    /** The terms 1 … count. */
    static double[] each(int count, IntToDoubleFunction term) {
        return IntStream.rangeClosed(1, count).mapToDouble(term).toArray();
    }

    private static double sum(int count, IntToDoubleFunction term) {
        return Arrays.stream(each(count, term)).sum();
    }

    private static double[] table(String numbers) {
        return Arrays.stream(numbers.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    private static double[] helicalValley(double[] p) {
        double turn = atan(p[1] / p[0]) / (2 * PI) + (p[0] < 0 ? 0.5 : 0);
        return at(10 * (p[2] - 10 * turn), 10 * (hypot(p[0], p[1]) - 1), p[2]);
    }

    private static double[] bard(double[] p) {
        double[] y = table(".14 .18 .22 .25 .29 .32 .35 .39 .37 .58 .73 .96 1.34 2.10 4.39");
        return each(15, i -> y[i - 1] - p[0] - i / ((16 - i) * p[1] + Math.min(i, 16 - i) * p[2]));
    }

    private static double[] meyer(double[] p) {
        double[] y = table("34780 28610 23650 19630 16370 13720 11540 9744 8261 7030 6005 5147 4427 3820 3307 2872");
        return each(16, i -> p[0] * exp(p[1] / (45 + 5 * i + p[2])) - y[i - 1]);
    }

    private static double[] wood(double[] p) {
        return at(
                10 * (p[1] - p[0] * p[0]),
                1 - p[0],
                sqrt(90) * (p[3] - p[2] * p[2]),
                1 - p[2],
                sqrt(10) * (p[1] + p[3] - 2),
                (p[1] - p[3]) / sqrt(10));
    }

    private static double[] kowalikOsborne(double[] p) {
        double[] y = table(".1957 .1947 .1735 .1600 .0844 .0627 .0456 .0342 .0323 .0235 .0246");
        double[] u = table("4 2 1 .5 .25 .167 .125 .1 .0833 .0714 .0625");
        return each(11, i -> y[i - 1] - p[0] * u[i - 1] * (u[i - 1] + p[1]) / (u[i - 1] * (u[i - 1] + p[2]) + p[3]));
    }

    private static double[] brownDennis(double[] p) {
        return each(20, i -> {
            double t = i / 5.0;
            return pow(p[0] + t * p[1] - exp(t), 2) + pow(p[2] + p[3] * sin(t) - cos(t), 2);
        });
    }

    private static double[] osborne1(double[] p) {
        double[] y = table(".844 .908 .932 .936 .925 .908 .881 .850 .818 .784 .751 .718 .685 .658 .628 .603 .580 "
                + ".558 .538 .522 .506 .490 .478 .467 .457 .448 .438 .431 .424 .420 .414 .411 .406");
        return each(33, i -> y[i - 1] - p[0] - p[1] * exp(-10 * (i - 1) * p[3]) - p[2] * exp(-10 * (i - 1) * p[4]));
    }

    private static double[] watson(double[] p) {
        double[] r = each(31, i -> {
            double t = i / 29.0;
            return sum(p.length - 1, j -> j * p[j] * pow(t, j - 1))
                    - pow(sum(p.length, j -> p[j - 1] * pow(t, j - 1)), 2)
                    - 1;
        });
        r[29] = p[0];
        r[30] = p[1] - p[0] * p[0] - 1;
        return r;
    }

    private static double[] penalty(double[] p) {
        return each(5, i -> i <= 4 ? sqrt(1e-5) * (p[i - 1] - 1) : sum(4, j -> p[j - 1] * p[j - 1]) - 0.25);
    }

    private static double[] brownAlmostLinear(double[] p) {
        double product = Arrays.stream(p).reduce(1, (a, b) -> a * b);
        return each(10, i -> i < 10 ? p[i - 1] + Arrays.stream(p).sum() - 11 : product - 1);
    }

    private static double[] chebyquad(double[] p) {
        return each(8, i -> sum(8, j -> chebyshev(i, 2 * p[j - 1] - 1)) / 8 + (i % 2 == 0 ? 1.0 / (i * i - 1) : 0));
    }

    private static double chebyshev(int degree, double t) {
        return degree < 2 ? pow(t, degree) : 2 * t * chebyshev(degree - 1, t) - chebyshev(degree - 2, t);
    }
}
