package org.spectral4j.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.core.fit.StandardProblem.ROSENBROCK;
import static org.spectral4j.core.fit.StandardProblem.at;
import static org.spectral4j.core.fit.StandardProblem.each;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class LeastSquaresTest {
    /** At x = 1 … 5. The best line is 0.6 + 0.8x, with χ² = 3.6 and (AᵀA)⁻¹ = [1.1, −0.3; −0.3, 0.1]. */
    private static final double[] Y = {1, 3, 2, 5, 4};

    private static final LeastSquares LINE = LeastSquares.of(p -> each(5, x -> p[0] + p[1] * x - Y[x - 1]))
            .withParameter(Parameter.of("a", 0))
            .withParameter(Parameter.of("b", 0));

    @ParameterizedTest
    @EnumSource
    void givesTheTextbookCovarianceOfALine(FitSolver solver) {
        FitResult result = LINE.withSolver(solver).run();

        assertThat(result.parameters()).containsExactly(at(0.6, 0.8), within(1e-7));
        assertThat(result.reducedChiSquared()).isCloseTo(1.2, within(1e-12));
        assertThat(result.covariance()[0]).containsExactly(at(1.32, -0.36), within(1e-8));
        assertThat(result.uncertainty("b")).isCloseTo(Math.sqrt(0.12), within(1e-8));
        assertThat(result).hasToString("FitResult[a = 0.600000 ± 1.1, b = 0.800000 ± 0.35]");
    }

    @Test
    void theSizeOfTheWeightsMattersOnlyForAbsoluteSigma() {
        LeastSquares weighted = LINE.withWeights(each(5, i -> 4));

        assertThat(weighted.run().covariance()[1]).containsExactly(at(-0.36, 0.12), within(1e-8));
        assertThat(weighted.withAbsoluteSigma(true).run().covariance()[1])
                .containsExactly(at(-0.075, 0.025), within(1e-8));
    }

    @Test
    void aZeroWeightRemovesAPoint() {
        FitResult result = LINE.withWeights(at(1, 1, 0, 1, 1)).run();

        assertThat(result.parameters()).containsExactly(at(0.85, 0.8), within(1e-7));
        assertThat(result.degreesOfFreedom()).isEqualTo(2);
    }

    @Test
    void usesAnAnalyticJacobianInPlaceOfDifferences() {
        FitResult result = LINE.withJacobian(p -> new double[][] {{1, 1}, {1, 2}, {1, 3}, {1, 4}, {1, 5}})
                .run();

        assertThat(result.covariance()[0]).containsExactly(at(1.32, -0.36), within(1e-14));
        assertThat(result.evaluations()).isLessThanOrEqualTo(3);
    }

    @Test
    void aWrongJacobianIsNotReportedAsConverged() {
        FitResult result = ROSENBROCK
                .inUnits(1, 1)
                .withJacobian(p -> new double[][] {{20 * p[0], 10}, {1, 0}})
                .run();

        assertThat(result.converged()).isFalse();
    }

    @Test
    void namesWhatTheDataDoNotDetermine() {
        FitResult result = LeastSquares.of(p -> each(5, x -> p[0] + p[1] * Math.exp(p[2]) * x - Y[x - 1]))
                .withParameter(Parameter.of("offset", 1))
                .withParameter(Parameter.of("factor", 2))
                .withParameter(Parameter.of("exponent", 0.3))
                .withParameter("unused", 7, 0, 10)
                .run();

        assertThat(result.converged()).isTrue();
        assertThat(result.undetermined()).containsExactly("factor", "exponent", "unused");
        assertThat(result.uncertainty("offset")).isCloseTo(Math.sqrt(1.32), within(1e-7));
        assertThat(result.covariance()[3]).containsExactly(0, 0, 0, Double.POSITIVE_INFINITY);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e-9, 1, 1e9, 1e20})
    void findsAnAmplitudeFarFromItsStart(double amplitude) {
        for (double start : at(0, 1)) {
            FitResult result = LeastSquares.of(p -> each(5, x -> p[0] * x - amplitude * Y[x - 1]))
                    .withParameter(Parameter.of("slope", start))
                    .run();

            assertRelativelyClose(result.parameter("slope"), amplitude * 53 / 55, 1e-7);
            assertRelativelyClose(result.uncertainty("slope"), amplitude * Math.sqrt(216.0 / 55 / 4 / 55), 1e-6);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e100, 1e160, 1e200})
    void aChiSquaredThatFallsBeyondTheRangeOfDoublesIsNoExactFit(double unit) {
        FitResult result = LeastSquares.of(p -> each(5, x -> p[0] + p[1] * unit * x - Y[x - 1]))
                .withParameter(Parameter.of("a", 0))
                .withParameter(Parameter.of("b", 1))
                .run();

        assertThat(result.converged()).isTrue();
        assertThat(result.chiSquared()).isCloseTo(3.6, within(1e-9));
    }

    @ParameterizedTest
    @EnumSource
    void findsAnExactFitAtZero(FitSolver solver) {
        FitResult result = LeastSquares.of(p -> each(5, x -> 0.3 * p[0] + Math.sin(0.1 * p[1] * x)))
                .withParameter(Parameter.of("a", 0.7))
                .withParameter(Parameter.of("b", 1.1))
                .withSolver(solver)
                .run();

        assertThat(result.converged()).isTrue();
        assertThat(result.parameters()).containsExactly(at(0, 0), within(1e-12));
    }

    @Test
    void aScaleLetsANarrowLineFarFromZeroBeFitted() {
        FitResult result = LeastSquares.of(p ->
                        each(21, i -> line(1e9 + 0.3 * i, p[0]) - line(1e9 + 0.3 * i, 1e9 + 3.2)))
                .withParameter(Parameter.of("center", 1e9 + 2.5).withScale(1))
                .run();

        assertThat(result.parameter("center")).isCloseTo(1e9 + 3.2, within(1e-6));
    }

    private static double line(double x, double center) {
        return 1 / (1 + (x - center) * (x - center));
    }

    @ParameterizedTest
    @EnumSource
    void backsAwayFromWhereTheModelIsUndefined(FitSolver solver) {
        FitResult result = LeastSquares.of(p -> at(Math.log(p[0]) + 3))
                .withParameter(Parameter.of("x", 5))
                .withSolver(solver)
                .run();

        assertThat(result.parameter("x")).isCloseTo(Math.exp(-3), within(1e-7));
        assertThat(result.undetermined()).as("no freedom is left to estimate σ").containsExactly("x");
    }

    @Test
    void reportsTheIterationLimit() {
        FitResult result = ROSENBROCK
                .inUnits(1, 1)
                .withMaxIterations(2)
                .withUncertainties(false)
                .run();

        assertThat(result.converged()).isFalse();
        assertThat(result.iterations()).isEqualTo(2);
        assertThatIllegalStateException().isThrownBy(result::uncertainties).withMessageContaining("withUncertainties");
    }

    @Test
    void namesTheCauseOfBadInput() {
        assertThatIllegalArgumentException()
                .isThrownBy(LeastSquares.of(p -> at(0, Math.sqrt(p[0]))).withParameter(Parameter.of("x", -1))::run)
                .withMessage("at the start, residuals[1] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(LINE.withWeights(at(1, 1))::run)
                .withMessageContaining("weights must have the length of the residuals, 5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LINE.withParameter(Parameter.of("a", 1)))
                .withMessageContaining("already a parameter named a");
    }

    @ParameterizedTest
    @EnumSource
    void stopsOnInterruption(FitSolver solver) {
        Threads.assertStopsOnInterruption(LINE.withSolver(solver)::run);
    }

    @Test
    void survivesSerialization() {
        FitResult result = Serialization.roundTrip(Serialization.roundTrip(LINE).run());

        assertThat(Arrays.deepEquals(result.covariance(), LINE.run().covariance()))
                .isTrue();
    }
}
