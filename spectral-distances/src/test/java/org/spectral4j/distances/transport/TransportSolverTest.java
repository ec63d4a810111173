package org.spectral4j.distances.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

/** The contract that every solver of cost matrices keeps. */
class TransportSolverTest {
    private static final double[][] COST = {{0, 1}, {1, 0}};
    private static final double[] HALVES = {0.5, 0.5};

    static List<TransportSolver> balanced() {
        return List.of(Sinkhorn.of(0.01), Ipot.defaults(), ExactTransport.defaults());
    }

    static List<TransportSolver> all() {
        return List.of(
                Sinkhorn.of(0.01),
                UnbalancedSinkhorn.of(0.01, Divergence.kl(1)),
                Ipot.defaults(),
                ExactTransport.defaults());
    }

    private static void assertRefused(TransportSolver solver, double[][] cost, double[] a, double[] b, String start) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.solve(cost, a, b))
                .withMessageStartingWith(start);
    }

    @ParameterizedTest
    @MethodSource("all")
    void namesWhatIsWrongWithItsInput(TransportSolver solver) {
        assertRefused(solver, new double[][] {{0, 1}, {Double.NaN, 0}}, HALVES, HALVES, "cost[1][0] must be finite");
        assertRefused(solver, new double[][] {{0, 1 / 0.0}, {1, 0}}, HALVES, HALVES, "cost[0][1] must be finite");
        assertRefused(solver, new double[][] {{0, 1}, {1}}, HALVES, HALVES, "cost[1] must have 2 values, but has 1");
        assertRefused(solver, COST, new double[] {1}, HALVES, "cost must have 1 row");
        assertRefused(solver, COST, new double[] {1.5, -0.5}, HALVES, "a[1] must be non-negative");
        assertRefused(solver, COST, HALVES, new double[] {Double.NaN, 1}, "b[0] must be non-negative");
        assertRefused(solver, COST, HALVES, new double[2], "the sum of b must be positive");
        assertRefused(solver, COST, new double[] {1e308, 1e308}, HALVES, "the sum of a must be positive and finite");
        assertRefused(solver, new double[0][], new double[0], HALVES, "a must not be empty");
    }

    @ParameterizedTest
    @MethodSource("balanced")
    void sendsUnequalMassesToTheUnbalancedSolver(TransportSolver solver) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.solve(COST, HALVES, new double[] {0.5, 0.500001}))
                .withMessageContaining("UnbalancedSinkhorn");
        assertThat(solver.solve(COST, HALVES, Problem.scaled(HALVES, 1 + 5e-10))
                        .requireConverged()
                        .mass())
                .isCloseTo(1, within(1e-15));
    }

    @ParameterizedTest
    @MethodSource("balanced")
    void solvesAProblemWithoutCosts(TransportSolver solver) {
        Problem problem = Problem.standard(3, 5).mapCosts(c -> 0);
        TransportResult result = problem.solve(solver).requireConverged();
        assertThat(result.objective()).isCloseTo(0, within(1e-17));
        assertThat(problem.marginalError(result.sparsePlan().toMatrix())).isLessThan(1e-15);
    }

    @ParameterizedTest
    @MethodSource("all")
    void survivesSerialization(TransportSolver solver) {
        Problem problem = Problem.standard(5, 7);
        TransportSolver copy = Serialization.roundTrip(solver);
        assertThat(copy).hasToString(solver.toString());
        assertThat(Serialization.roundTrip(problem.solve(copy)))
                .usingRecursiveComparison()
                .isEqualTo(problem.solve(solver));
    }

    @ParameterizedTest
    @MethodSource("all")
    void givesTheSameBitsOnAnyThreads(TransportSolver solver) {
        Problem problem = Problem.standard(40, 60);
        double[] costs = Threads.inPool(
                4,
                () -> IntStream.range(0, 8)
                        .parallel()
                        .mapToDouble(k -> problem.solve(solver).cost())
                        .toArray());
        assertThat(costs)
                .containsOnly(Threads.inPool(1, () -> problem.solve(solver).cost()));
    }

    @ParameterizedTest
    @MethodSource("all")
    void stopsOnInterruption(TransportSolver solver) {
        Threads.assertStopsOnInterruption(() -> Problem.standard(10, 10).solve(solver));
    }

    @Test
    void refusesBadSettings() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sinkhorn.of(-1))
                .withMessage("beta must be positive and finite, was -1.0");
        assertThatIllegalArgumentException().isThrownBy(() -> Sinkhorn.of(1).withTolerance(0));
        assertThatIllegalArgumentException().isThrownBy(() -> Ipot.defaults().withMaxIterations(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ExactTransport.defaults().withMaxIterations(0));
    }

    @Test
    void marginalErrorsAreSumsLessWeights() {
        MarginalErrors errors = MarginalErrors.of(new double[][] {{0.5, 0.25}, {0, 0.125}}, HALVES, HALVES);
        assertThat(errors.rows()).containsExactly(0.25, -0.375);
        assertThat(errors.columns()).containsExactly(0, -0.125);
        assertThat(Serialization.roundTrip(errors).total()).isEqualTo(0.75);
    }
}
