package org.spectral4j.distances.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.core.ConvergenceException;

class UnbalancedSinkhornTest {
    private static double kl(double p, double q) {
        return (p > 0 ? p * Math.log(p / q) : 0) - p + q;
    }

    /**
     * Evaluates the primal at the plan and the dual at the potentials, both from their definitions. The dual is never
     * above the primal, so where they meet both are optimal.
     */
    private static void assertNoDualityGap(
            long seed, Divergence divergence, DoubleBinaryOperator price, DoubleUnaryOperator conjugate) {
        Random random = new Random(~seed);
        Problem problem = Problem.hard(seed, random.nextInt(20) == 0 ? 70 : 10)
                .scaleMasses(1, random.nextBoolean() ? 1 : 0.6 + random.nextDouble());
        double beta = Math.pow(10, -5 * random.nextDouble());
        TransportResult result =
                problem.solve(UnbalancedSinkhorn.of(beta, divergence)).requireConverged();
        double[][] plan = result.plan();
        double[][] gibbs = problem.gibbsPlan(result, beta);
        double[] a = problem.a();
        double[] b = problem.b();
        double primal = problem.costOf(plan);
        double dual = Problem.dot(
                        a, Arrays.stream(result.rowPotentials()).map(conjugate).toArray())
                + Problem.dot(
                        b,
                        Arrays.stream(result.columnPotentials()).map(conjugate).toArray());
        for (int i = 0; i < a.length; i++) {
            primal += price.applyAsDouble(Arrays.stream(plan[i]).sum(), a[i]);
            for (int j = 0; j < b.length; j++) {
                primal += beta * kl(plan[i][j], a[i] * b[j]);
                dual -= beta * (gibbs[i][j] - a[i] * b[j]);
            }
        }
        primal += IntStream.range(0, b.length)
                .mapToDouble(j -> price.applyAsDouble(
                        Arrays.stream(plan).mapToDouble(row -> row[j]).sum(), b[j]))
                .sum();
        assertThat(result.objective()).isCloseTo(primal, within(3e-8)).isCloseTo(dual, within(3e-8));
    }

    private static double rho(long seed) {
        return Math.pow(10, 1 - 4 * new Random(seed * 31).nextDouble());
    }

    @Property(seed = "31", tries = 1500)
    void klIsOptimal(@ForAll long seed) {
        double rho = rho(seed);
        assertNoDualityGap(seed, Divergence.kl(rho), (p, q) -> rho * kl(p, q), f -> -rho * Math.expm1(-f / rho));
    }

    @Property(seed = "32", tries = 1500)
    void totalVariationIsOptimal(@ForAll long seed) {
        double rho = rho(seed);
        assertNoDualityGap(
                seed,
                Divergence.totalVariation(rho),
                (p, q) -> rho * Math.abs(p - q),
                f -> f < -rho - 1e-12 ? Double.NaN : Math.min(f, rho));
    }

    @Property(seed = "33", tries = 1500)
    void rangeIsOptimal(@ForAll long seed, @ForAll boolean fromZero) {
        double lower = fromZero ? 0 : 0.7;
        assertNoDualityGap(
                seed,
                Divergence.range(lower, 1.2),
                (p, q) -> p > lower * q - 2e-9 && p < 1.2 * q + 2e-9 ? 0 : Double.NaN,
                f -> Math.min(lower * f, 1.2 * f));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, 0, 0.5, 40, 1e6})
    void matchesTheClosedFormForOnePoint(double cost) {
        double mass = Math.exp((1.01 * Math.log(2 * 1e-3) - cost) / 2.01);
        TransportResult result = UnbalancedSinkhorn.of(0.01, Divergence.kl(1))
                .solve(new double[][] {{cost}}, new double[] {2}, new double[] {1e-3})
                .requireConverged();
        assertThat(result.mass()).isCloseTo(mass, within(1e-8 * mass + 1e-30));
        assertRelativelyClose(result.objective(), 2 + 1e-3 + 0.01 * 2e-3 - 2.01 * mass, 1e-8);
    }

    @Test
    void klRisesTowardTheBalancedObjective() {
        Problem problem = Problem.standard(10, 10);
        double balanced = problem.solve(Sinkhorn.of(0.01)).objective();
        double[] objectives = Arrays.stream(new double[] {0.01, 1, 10, 1e4, 1e12})
                .map(rho -> problem.solve(UnbalancedSinkhorn.of(0.01, Divergence.kl(rho)))
                        .requireConverged()
                        .objective())
                .toArray();
        assertThat(objectives).isSorted().doesNotHaveDuplicates();
        assertThat(objectives[4]).isCloseTo(balanced, within(1e-9));
    }

    @Test
    void strictDivergencesGiveTheBalancedSolution() {
        Problem problem = Problem.standard(10, 10);
        for (Divergence divergence :
                new Divergence[] {Divergence.balanced(), Divergence.range(1, 1), Divergence.totalVariation(1e9)}) {
            TransportResult result = problem.solve(Sinkhorn.of(0.01).unbalanced(divergence));
            assertRelativelyClose(result.requireConverged().cost(), 0.05644230891, 1e-8);
            assertRelativelyClose(
                    result.objective(), problem.solve(Sinkhorn.of(0.01)).objective(), 1e-8);
        }
    }

    @Test
    void theTextbookIterationMeetsTheReference() {
        TransportResult result = Problem.standard(40, 60)
                .scaleMasses(1, 1.5)
                .solve(UnbalancedSinkhorn.of(1, Divergence.kl(0.05))
                        .withRegularization(0.01)
                        .withAcceleration(false));
        assertRelativelyClose(result.requireConverged().objective(), 0.043935104777, 1e-8);
    }

    @Test
    void getsPastKinksThatBlockNewtonSteps() {
        Problem blockedAtAColumn = Problem.hard(28347, 12);
        Problem blockedAtARow = Problem.hard(38135, 12);
        assertThat(blockedAtAColumn
                        .solve(UnbalancedSinkhorn.of(
                                2.7342357657710306e-8, Divergence.totalVariation(0.011670425004893934)))
                        .requireConverged()
                        .iterations())
                .isLessThan(1000);
        assertThat(blockedAtARow
                        .solve(UnbalancedSinkhorn.of(2.5249076083034324e-6, Divergence.range(0.7, 1.45)))
                        .requireConverged()
                        .iterations())
                .isLessThan(1000);
    }

    @Test
    void destroysEverythingWhenNoMovePays() {
        TransportResult result = Problem.standard(3, 2)
                .mapCosts(c -> c + 1)
                .solve(UnbalancedSinkhorn.of(1e-7, Divergence.totalVariation(0.01)));
        assertThat(result.requireConverged().mass()).isLessThan(1e-30);
        assertRelativelyClose(result.objective(), 2 * 0.01 + 1e-7, 1e-14);
    }

    @Test
    void doesNotPassOffMassCreatedFromAWeightOfZero() {
        TransportResult result = UnbalancedSinkhorn.of(0.02, Divergence.totalVariation(0.05))
                .solve(new double[][] {{0, 1}, {-9, 0}}, new double[] {1, 0}, new double[] {0.5, 0.5});
        assertThat(result.converged()).isFalse();
    }

    @Test
    void saysWhenThePlanOverflows() {
        TransportResult result =
                Problem.standard(3, 4).mapCosts(c -> c - 1e4).solve(UnbalancedSinkhorn.of(0.01, Divergence.kl(1)));
        assertThatExceptionOfType(ConvergenceException.class)
                .isThrownBy(result::requireConverged)
                .withMessageContaining("overflowed");
    }

    @Test
    void refusesMassesThatNoPlanCanMeet() {
        Problem problem = Problem.standard(3, 4).scaleMasses(1, 2);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.solve(UnbalancedSinkhorn.of(0.1, Divergence.range(0.9, 1.1))))
                .withMessageContaining("widen the range");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> problem.solve(UnbalancedSinkhorn.of(0.1, Divergence.balanced())))
                .withMessageContaining("same mass");
    }

    @Test
    void divergencesAreCheckedValues() {
        assertThat(Divergence.kl(2))
                .isEqualTo(Divergence.kl(2))
                .hasSameHashCodeAs(Divergence.kl(2))
                .isNotEqualTo(Divergence.totalVariation(2));
        assertThatIllegalArgumentException().isThrownBy(() -> Divergence.kl(0)).withMessageStartingWith("rho");
        assertThatIllegalArgumentException().isThrownBy(() -> Divergence.totalVariation(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Divergence.range(1.1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> Divergence.range(0, 0.9));
    }
}
