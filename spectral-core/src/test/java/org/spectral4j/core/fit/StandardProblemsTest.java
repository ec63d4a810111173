package org.spectral4j.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

class StandardProblemsTest {
    @ParameterizedTest
    @EnumSource
    void levenbergMarquardtFindsTheMinimum(StandardProblem problem) {
        FitResult result = problem.inUnits(1, 1).run();

        assertMinimum(result, problem.minimum, 1, 1e-20);
    }

    @ParameterizedTest
    @EnumSource
    void theUnitsDoNotMatter(StandardProblem problem) {
        assertMinimum(problem.inUnits(1e12, 1e-100).run(), problem.minimum, 1e-200, 1e-20);
        assertMinimum(problem.inUnits(1e-12, 1e100).run(), problem.minimum, 1e200, 1e-20);
    }

    @ParameterizedTest
    @EnumSource(
            mode = Mode.EXCLUDE,
            names = {"POWELL_BADLY_SCALED", "WATSON_9"})
    void theDerivativeFreeSolverFindsTheMinimum(StandardProblem problem) {
        FitResult result =
                problem.inUnits(1, 1).withSolver(FitSolver.DERIVATIVE_FREE).run();

        assertMinimum(result, problem.minimum, 1, 1e-12);
    }

    @ParameterizedTest
    @EnumSource(names = {"POWELL_BADLY_SCALED", "WATSON_9"})
    void theDerivativeFreeSolverAdmitsWhenAValleyIsTooNarrow(StandardProblem problem) {
        FitResult result = problem.inUnits(1, 1)
                .withSolver(FitSolver.DERIVATIVE_FREE)
                .withMaxIterations(50)
                .run();

        assertThat(result.converged()).isFalse();
        assertThat(result.iterations()).isEqualTo(50);
    }

    private static void assertMinimum(FitResult result, double minimum, double unit, double zero) {
        assertThat(result.chiSquared() / unit).isCloseTo(minimum, within(1e-9 * minimum + zero));
        assertThat(result.converged())
                .as("converged, with error " + result.error())
                .isTrue();
    }
}
