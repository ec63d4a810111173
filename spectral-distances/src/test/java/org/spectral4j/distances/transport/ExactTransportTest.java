package org.spectral4j.distances.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExactTransportTest {
    private static final ExactTransport EXACT = ExactTransport.defaults();

    /** A feasible plan and feasible potentials with the same value are both optimal. */
    private static void assertCertified(Problem problem, TransportResult result, double tolerance) {
        assertThat(result.converged()).isTrue();
        double[][] plan = result.plan();
        double[] f = result.rowPotentials();
        double[] g = result.columnPotentials();
        double violation = 0;
        for (int i = 0; i < f.length; i++) {
            for (int j = 0; j < g.length; j++) {
                violation = Math.max(violation, Math.max(-plan[i][j], f[i] + g[j] - problem.cost()[i][j]));
            }
        }
        assertThat(violation).isLessThan(tolerance);
        // Each arc may drop a flow of rounding size, which both of its ends then miss.
        assertThat(problem.marginalError(plan)).isLessThan(2e-15 * (f.length + g.length));
        assertThat(result.cost())
                .isCloseTo(problem.costOf(plan), within(tolerance))
                .isCloseTo(Problem.dot(f, problem.a()) + Problem.dot(g, problem.b()), within(tolerance));
    }

    @Property(seed = "11", tries = 3000)
    void potentialsCertifyTheOptimum(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int size) {
        Problem problem = Problem.hard(seed, size);
        TransportResult result = problem.solve(EXACT);
        assertCertified(problem, result, 1e-14);
        assertThat(result.sparsePlan().size()).isLessThan(problem.a().length + problem.b().length);
    }

    @Test
    void certifiesLargeAndLopsidedProblems() {
        for (int[] shape : new int[][] {{500, 500}, {3, 5000}, {5000, 3}, {1, 50_000}}) {
            Problem problem = Problem.standard(shape[0], shape[1]);
            assertCertified(problem, problem.solve(EXACT), 1e-12);
        }
    }

    @Test
    void agreesWithPotOnAThousandPoints() {
        TransportResult result = Problem.standard(1000, 1000).solve(EXACT);
        // From emd2 of POT 0.8.2.
        assertRelativelyClose(result.cost(), 0.004229019506384523, 1e-14);
        assertThat(result.iterations()).isLessThan(12_000);
    }

    @Test
    void doesNotCycleOnAnAssignmentFullOfTies() {
        int n = 200;
        double[] equal = Problem.normalized(n, i -> 1);
        Problem problem = new Problem(Problem.standard(n, n).cost(), equal, equal).mapCosts(c -> Math.rint(40 * c));
        TransportResult result = problem.solve(EXACT);
        assertCertified(problem, result, 1e-13);
        assertThat(result.iterations()).isLessThan(20 * n);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e6, 1e16, 1e30, 1e300})
    void hugeCostsBetweenTwoHalvesLeaveEachHalfOptimal(double forbidding) {
        Problem first = Problem.standard(10, 10);
        Problem second = Problem.standard(4, 3);
        TransportResult result = first.beside(second, forbidding).solve(EXACT).requireConverged();
        // The two exact costs of the reference table.
        assertRelativelyClose(result.cost(), 0.0560484717749 + 0.0760679023889, 1e-11);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e30})
    void doesNotDependOnTheUnits(double scale) {
        Problem problem = Problem.standard(10, 10).mapCosts(c -> (c - 1) * scale);
        assertRelativelyClose(
                problem.scaleMasses(1 / scale, 1 / scale).solve(EXACT).cost(), 0.0560484717749 - 1, 1e-12);
    }

    @Test
    void aShortBudgetLeavesAFeasiblePlanAndABoundOnItsExcess() {
        Problem problem = Problem.standard(40, 60);
        TransportResult result = problem.solve(EXACT.withMaxIterations(5));
        assertThat(result.converged()).isFalse();
        assertThat(result.iterations()).isEqualTo(5);
        assertThat(problem.marginalError(result.plan())).isLessThan(1e-14);
        assertThat(result.cost() - 0.0174411068229).isBetween(1e-6, result.error());
    }

    @Property(seed = "12", tries = 300)
    void ipotAgrees(@ForAll long seed, @ForAll @IntRange(min = -4, max = 4) int decade) {
        Problem problem = Problem.hard(seed, 12);
        TransportResult result = problem.solve(Ipot.of(Math.pow(10, decade))).requireConverged();
        assertThat(result.cost()).isCloseTo(problem.solve(EXACT).cost(), within(5e-9));
        assertThat(problem.marginalError(result.plan())).isLessThan(1.001e-9);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e15})
    void ipotDoesNotDependOnTheUnits(double scale) {
        TransportResult result =
                Problem.standard(10, 10).mapCosts(c -> c * scale).solve(Ipot.defaults());
        assertRelativelyClose(result.requireConverged().cost(), 0.0560484717749 * scale, 1e-7);
    }

    @Test
    void ipotSplitsTiesEvenly() {
        double[][] cost = {{1, 1, 5}, {1, 1, 5}, {5, 5, 0}};
        double[] weights = {0.4, 0.4, 0.2};
        double[][] plan = Ipot.defaults().solve(cost, weights, weights).plan();
        assertClose(
                Arrays.stream(plan).flatMapToDouble(Arrays::stream).toArray(),
                new double[] {0.2, 0.2, 0, 0.2, 0.2, 0, 0, 0, 0.2},
                1e-9);
    }

    @Test
    void ipotIsNotConvergedWhileOnlyItsMarginalsAreRight() {
        TransportResult result = Problem.standard(10, 10).solve(Ipot.defaults().withMaxIterations(20));
        assertThat(result.converged()).isFalse();
        assertThat(result.error()).isGreaterThan(0.01);
        TransportResult loose = Problem.standard(10, 10).solve(Ipot.defaults().withTolerance(1e-3));
        assertRelativelyClose(loose.requireConverged().cost(), 0.0560484717749, 1e-2);
    }
}
