package org.spectral4j.distances.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.core.ConvergenceException;

class TransportGradientTest {
    private static final Sinkhorn SOLVER = Sinkhorn.of(0.02).withTolerance(1e-14);
    private static final double STEP = 1e-6;

    static List<Divergence> divergences() {
        return List.of(
                Divergence.balanced(), Divergence.kl(0.3), Divergence.totalVariation(0.05), Divergence.range(0.7, 1.3));
    }

    /** Total variation has a kink at equal masses. */
    private static double massRatio(Divergence divergence) {
        return divergence.equals(Divergence.balanced()) ? 1 : 1.25;
    }

    private static double[] plus(double[] values, double factor, double[] direction) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] + factor * direction[i])
                .toArray();
    }

    private static Problem moved(Problem problem, double distance, Problem direction) {
        double[][] cost = new double[problem.a().length][];
        Arrays.setAll(cost, i -> plus(problem.cost()[i], distance, direction.cost()[i]));
        return new Problem(
                cost, plus(problem.a(), distance, direction.a()), plus(problem.b(), distance, direction.b()));
    }

    private static double slope(TransportGradient gradient, Problem direction) {
        return direction.costOf(gradient.byCost())
                + Problem.dot(gradient.byA(), direction.a())
                + Problem.dot(gradient.byB(), direction.b());
    }

    /** A change in everything at once, which adds the same mass to both sides. */
    private static Problem direction(Random random, int n, int m) {
        double[][] cost = new double[n][];
        Arrays.setAll(cost, i -> random.doubles(m, -1, 1).toArray());
        return new Problem(
                cost, Problem.normalized(n, i -> random.nextDouble()), Problem.normalized(m, j -> random.nextDouble()));
    }

    private static void assertSlope(
            TransportGradient gradient, Problem problem, Problem direction, ToDoubleFunction<Problem> value) {
        DoubleUnaryOperator along = t -> value.applyAsDouble(moved(problem, t, direction));
        double central = (along.applyAsDouble(STEP) - along.applyAsDouble(-STEP)) / (2 * STEP);
        assertThat(gradient.value()).isEqualTo(along.applyAsDouble(0));
        assertThat(slope(gradient, direction)).isCloseTo(central, within(2e-8));
    }

    @ParameterizedTest
    @MethodSource("divergences")
    void agreesWithCentralDifferences(Divergence divergence) {
        UnbalancedSinkhorn solver = SOLVER.unbalanced(divergence);
        Random random = new Random(1);
        for (int[] shape : new int[][] {{1, 1}, {1, 4}, {2, 2}, {7, 4}, {4, 7}, {40, 45}}) {
            Problem problem = Problem.standard(shape[0], shape[1]).scaleMasses(2, 2 * massRatio(divergence));
            TransportGradient ofCost = solver.costGradient(problem.cost(), problem.a(), problem.b());
            TransportGradient ofObjective = solver.objectiveGradient(problem.cost(), problem.a(), problem.b());
            for (int trial = 0; trial < 4; trial++) {
                Problem direction = direction(random, shape[0], shape[1]);
                assertSlope(ofCost, problem, direction, p -> p.solve(solver).cost());
                assertSlope(
                        ofObjective, problem, direction, p -> p.solve(solver).objective());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("divergences")
    void isOneSidedAtAWeightOfZero(Divergence divergence) {
        UnbalancedSinkhorn solver = SOLVER.unbalanced(divergence);
        // The two points without weight would much rather trade with each other than with any that has some.
        double[][] cost = {{0, 0.1, 3}, {3, 3.01, 0}, {0.1, 0, 3.02}, {0.06, 0.03, 3.1}};
        Problem problem = new Problem(cost, new double[] {0.3, 0, 0.45, 0.25}, new double[] {0.6, 0.4, 0})
                .scaleMasses(1, massRatio(divergence));
        TransportResult here = problem.solve(solver);
        for (Problem direction : List.of(
                new Problem(new double[4][3], new double[] {0, 1, 0, 0}, new double[] {1, 0, 0}),
                new Problem(new double[4][3], new double[] {1, 0, 0, 0}, new double[] {0, 0, 1}))) {
            TransportResult ahead = moved(problem, 1e-8, direction).solve(solver);
            assertThat(slope(solver.costGradient(cost, problem.a(), problem.b()), direction))
                    .isCloseTo((ahead.cost() - here.cost()) / 1e-8, within(1e-5));
            assertThat(slope(solver.objectiveGradient(cost, problem.a(), problem.b()), direction))
                    .isCloseTo((ahead.objective() - here.objective()) / 1e-8, within(1e-5));
        }
    }

    @Test
    void theObjectiveHasThePlanAsItsGradientAndTheCostDoesNot() {
        Problem problem = Problem.standard(5, 6);
        double[][] plan = problem.solve(SOLVER).plan();
        assertThat(SOLVER.objectiveGradient(problem.cost(), problem.a(), problem.b())
                        .byCost())
                .isDeepEqualTo(plan);
        assertThat(Problem.distance(
                        SOLVER.costGradient(problem.cost(), problem.a(), problem.b())
                                .byCost(),
                        plan))
                .isGreaterThan(0.01);
    }

    @Test
    void staysTameBetweenClustersThatBalanceExactly() {
        // Conjugate pairs of poles give such problems: two equal halves, with no mass between them.
        Problem half = Problem.standard(4, 3);
        Problem whole = half.beside(half, 50);
        double[] ofHalf = SOLVER.costGradient(half.cost(), half.a(), half.b()).byA();
        double[] ofWhole =
                SOLVER.costGradient(whole.cost(), whole.a(), whole.b()).byA();
        double[] mean = IntStream.range(0, 4)
                .mapToDouble(i -> (ofWhole[i] + ofWhole[i + 4]) / 2)
                .toArray();
        assertClose(mean, ofHalf, 1e-10);
        assertClose(Arrays.copyOf(ofWhole, 4), ofHalf, 1e-3);
    }

    @Property(seed = "41", tries = 1000)
    void keepsTheInvariantsOfTheCostOnHardProblems(@ForAll long seed) {
        Problem problem = Problem.hard(seed, 10);
        TransportGradient gradient = Sinkhorn.of(0.003).costGradient(problem.cost(), problem.a(), problem.b());
        // Adding 1 to a row or a column of the costs adds its weight, and the cost is proportional to the mass.
        assertThat(problem.marginalError(gradient.byCost())).isLessThan(1e-8);
        assertThat(Problem.dot(gradient.byA(), problem.a())).isCloseTo(gradient.value() / 2, within(1e-8));
        assertThat(Problem.dot(gradient.byB(), problem.b())).isCloseTo(gradient.value() / 2, within(1e-8));
    }

    @Test
    void refusesToDifferentiateAnUnfinishedSolve() {
        Problem problem = Problem.standard(10, 10);
        assertThatExceptionOfType(ConvergenceException.class)
                .isThrownBy(() -> SOLVER.withMaxIterations(3).costGradient(problem.cost(), problem.a(), problem.b()))
                .withMessageContaining("after 3 iterations");
    }
}
