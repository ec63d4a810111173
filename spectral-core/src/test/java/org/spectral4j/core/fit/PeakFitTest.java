package org.spectral4j.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.core.fit.StandardProblem.at;
import static org.spectral4j.core.fit.StandardProblem.each;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One noisy Lorentzian line, in the units of several experiments. */
class PeakFitTest {
    private static final int POINTS = 65;

    /** SciPy's curve_fit with the analytic Jacobian, for the line of height and width 1 at 0, on no offset. */
    private static final double[] BEST = {1.0101897, 0.0020084718, 0.97645588, 0.00056974565};

    private static final double[] SIGMA = {0.01231555, 0.011843207, 0.020632972, 0.003970947};

    enum Line {
        RAMAN(1e4, 520, 2, 300),
        HIGH_RESOLUTION(1, 2330, 0x1p-8, 0.1),
        HERTZ(1e-9, 4.7e14, 1e6, 1e-10),
        EPOCH_SECONDS(50, 1.7e9, 32, 1000),
        SI_UNITS(1e-18, 5.3e-7, 1e-10, 0),
        AT_ZERO(1e12, 0, 1e-9, 0),
        ON_A_PEDESTAL(1, 10, 1, 1e7);

        final double height;
        final double center;
        final double width;
        final double offset;

        Line(double height, double center, double width, double offset) {
            this.height = height;
            this.center = center;
            this.width = width;
            this.offset = offset;
        }

        /** The distance of point i from the line in widths, for parameters p. */
        double detuning(int i, double[] p) {
            return (center + width * (i - 33) / 4 - p[1]) / p[2];
        }

        double model(int i, double[] p) {
            return p[0] / (1 + Math.pow(detuning(i, p), 2)) + p[3];
        }

        double[][] jacobian(double[] p) {
            return IntStream.rangeClosed(1, POINTS)
                    .mapToObj(i -> {
                        double u = detuning(i, p);
                        double slope = 2 * p[0] * u / p[2] / Math.pow(1 + u * u, 2);
                        return at(1 / (1 + u * u), slope, slope * u, 1);
                    })
                    .toArray(double[][]::new);
        }

        Parameter roughCenter() {
            return Parameter.of("center", center + 0.7 * width);
        }

        LeastSquares from(double firstHeight, Parameter firstCenter, double firstOffset) {
            double[] truth = {height, center, width, offset};
            return LeastSquares.of(p ->
                            each(POINTS, i -> model(i, p) - (model(i, truth) + 0.03 * height * Math.sin(i * i))))
                    .withParameter(Parameter.of("height", firstHeight))
                    .withParameter(firstCenter)
                    .withParameter("width", 1.5 * width, 0.1 * width, Double.POSITIVE_INFINITY)
                    .withParameter(Parameter.of("offset", firstOffset));
        }

        void assertFound(LeastSquares problem) {
            FitResult fit = problem.run();
            double[] origins = {0, center, 0, offset};
            double[] units = {height, width, width, height};
            assertThat(fit.converged()).as("%s", fit).isTrue();
            for (int j = 0; j < units.length; j++) {
                assertThat((fit.parameters()[j] - origins[j]) / units[j]).isCloseTo(BEST[j], within(1e-3 * SIGMA[j]));
                assertRelativelyClose(fit.uncertainties()[j] / units[j], SIGMA[j], 1e-4);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void needsNoScales(Line line) {
        line.assertFound(line.from(2 * line.height, line.roughCenter(), line.offset));
    }

    @ParameterizedTest
    @EnumSource
    void startsFromNoLineAtAll(Line line) {
        line.assertFound(line.from(0, line.roughCenter(), line.offset));
    }

    @ParameterizedTest
    @EnumSource
    void aScaleOnTheCenterLeavesTheOthersDetermined(Line line) {
        line.assertFound(line.from(2 * line.height, line.roughCenter().withScale(line.width), line.offset));
    }

    @ParameterizedTest
    @EnumSource(names = {"RAMAN", "AT_ZERO"})
    void aScaleOnTheCenterDoesNotHoldBackAHeightOfZero(Line line) {
        line.assertFound(line.from(0, line.roughCenter().withScale(line.width), 0));
    }

    @ParameterizedTest
    @EnumSource
    void theDerivativeFreeSolverFindsItsOwnUnits(Line line) {
        line.assertFound(
                line.from(2 * line.height, line.roughCenter(), line.offset).withSolver(FitSolver.DERIVATIVE_FREE));
    }

    @ParameterizedTest
    @EnumSource
    void dataFarBelowTheStartAreNotTakenForZero(FitSolver solver) {
        Line line = Line.SI_UNITS;
        for (double height : at(0, 1e-20, 1e-19, 1e-18, 1e-17)) {
            FitResult fit = line.from(height, line.roughCenter(), 1)
                    .withJacobian(line::jacobian)
                    .withSolver(solver)
                    .run();

            double mean = Arrays.stream(fit.residuals()).average().orElseThrow();
            assertThat(!fit.converged() || Math.abs(mean) < 1e-5 * line.height)
                    .as("the best offset leaves no mean residual: %s", fit)
                    .isTrue();
        }
    }
}
