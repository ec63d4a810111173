package org.spectral4j.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.core.fit.StandardProblem.ROSENBROCK;
import static org.spectral4j.core.fit.StandardProblem.at;
import static org.spectral4j.core.fit.StandardProblem.each;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class BoundsTest {
    @ParameterizedTest
    @EnumSource
    void findsAnOptimumOnABoundFromAnyCornerWithoutLeavingTheBox(FitSolver solver) {
        ResidualFunction guarded = p -> {
            assertThat(p[0]).isBetween(-2.0, 0.5);
            assertThat(p[1]).isBetween(0.0, 3.0);
            return ROSENBROCK.residuals.residuals(p);
        };
        for (double[] start : new double[][] {{-2, 0}, {-2, 3}, {0.5, 0}, {0.5, 3}, {-1.2, 1}}) {
            FitResult result = LeastSquares.of(guarded)
                    .withParameter("x", start[0], -2, 0.5)
                    .withParameter("y", start[1], 0, 3)
                    .withSolver(solver)
                    .run();

            assertThat(result.converged()).isTrue();
            assertThat(result.parameters()).containsExactly(at(0.5, 0.25), within(1e-7));
            assertThat(result.onBounds()).containsExactly("x");
        }
    }

    @ParameterizedTest
    @EnumSource
    void fitsOneParameterInABoxNarrowerThanADifferenceStep(FitSolver solver) {
        FitResult result = LeastSquares.of(p -> at(p[0] - 1.0000000004, Math.sqrt(p[0] - 1) - 2e-5))
                .withParameter("x", 1, 1, 1.000000001)
                .withSolver(solver)
                .run();

        assertThat(result.parameter("x")).isCloseTo(1.0000000004, within(1e-11));
    }

    @Test
    void equalBoundsFixAParameter() {
        FitResult result = LeastSquares.of(p -> at(p[0] + p[1] - 5, p[0] + p[1] - 7))
                .withParameter("fixed", 2, 2, 2)
                .withParameter(Parameter.of("free", 0))
                .run();

        assertThat(result.parameters()).containsExactly(at(2, 4), within(1e-7));
        assertThat(result.uncertainties()).containsExactly(at(0, 1), within(1e-7));
        assertThat(result.onBounds()).isEmpty();
    }

    @Test
    void refusesAStartOutsideItsBounds() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Parameter.of("T", 3500).withBounds(0, 3000))
                .withMessage("the start of T must be from 0.0 to 3000.0, was 3500.0");
    }

    /** A linear problem is convex, so the Karush–Kuhn–Tucker conditions prove the optimum. */
    @Property(seed = "2", tries = 200)
    void aLinearFitMeetsTheOptimalityConditions(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(7);
        double[][] a = new double[size + 3][];
        Arrays.setAll(a, i -> random.doubles(size + 1L, -1, 1).toArray());
        LeastSquares fit = LeastSquares.of(p -> each(
                a.length,
                i -> 3 * a[i - 1][size]
                        + IntStream.range(0, size)
                                .mapToDouble(j -> a[i - 1][j] * p[j])
                                .sum()));
        for (int j = 0; j < size; j++) {
            fit = fit.withParameter("p" + j, random.nextInt(3) - 1, -1, 1);
        }

        FitResult result = fit.run();

        assertThat(result.converged()).isTrue();
        for (int j = 0; j < size; j++) {
            double gradient = 0;
            for (int i = 0; i < a.length; i++) {
                gradient += a[i][j] * result.residuals()[i];
            }
            double value = result.parameters()[j];
            assertThat(Math.abs(value) == 1 ? value * gradient : Math.abs(gradient))
                    .isLessThan(1e-6);
        }
    }
}
