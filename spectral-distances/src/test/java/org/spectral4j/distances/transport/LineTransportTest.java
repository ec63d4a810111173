package org.spectral4j.distances.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.RealFunction;
import org.spectral4j.testkit.Serialization;

class LineTransportTest {
    private static final LineTransport SQUARED = LineTransport.ofOrder(2);

    private static Problem onLine(double[] x, double[] y, Problem weights, RealFunction groundCost) {
        double[][] cost = new double[x.length][];
        Arrays.setAll(
                cost,
                i -> Arrays.stream(y).map(to -> groundCost.value(x[i] - to)).toArray());
        return new Problem(cost, weights.a(), weights.b());
    }

    @Property(seed = "51", tries = 300)
    void agreesWithTheSimplexAndIpot(@ForAll long seed) {
        Random random = new Random(seed);
        Problem weights = Problem.hard(seed, 12);
        double[] x = random.ints(weights.a().length, -8, 8)
                .mapToDouble(k -> k / 16.0)
                .toArray();
        double[] y = random.doubles(weights.b().length, -0.5, 0.5).toArray();
        double order = new double[] {1, 1.5, 2, 3}[random.nextInt(4)];
        Problem problem = onLine(x, y, weights, d -> Math.pow(Math.abs(d), order));
        LineTransport line = LineTransport.ofOrder(order);
        SparsePlan plan = line.plan(x, problem.a(), y, problem.b());
        assertThat(line.cost(x, problem.a(), y, problem.b()))
                .isCloseTo(problem.solve(ExactTransport.defaults()).cost(), within(1e-14))
                .isCloseTo(problem.solve(Ipot.defaults()).requireConverged().cost(), within(3e-9))
                .isCloseTo(problem.costOf(plan.toMatrix()), within(1e-15));
        assertThat(problem.marginalError(plan.toMatrix())).isLessThan(1e-14);
        assertThat(plan.size()).isLessThan(x.length + y.length);
    }

    @Test
    void takesAnyConvexCostOfTheSignedDistance() {
        RealFunction uphill = d -> d > 0 ? 3 * d * d : -d;
        double[] x = {0, 0.2, 0.5, 0.9};
        double[] y = {0.1, 0.4, 0.7};
        Problem problem = onLine(x, y, Problem.standard(4, 3), uphill);
        assertThat(Serialization.roundTrip(LineTransport.of(uphill)).cost(x, problem.a(), y, problem.b()))
                .isCloseTo(problem.solve(ExactTransport.defaults()).cost(), within(1e-15));
    }

    @Test
    void aGridRunsFromZeroToOne() {
        assertThat(SQUARED.cost(new double[] {2, 0, 0}, new double[] {0, 1, 1})).isEqualTo(0.25 + 1);
        assertThat(SQUARED.cost(new double[] {1, 1}, new double[] {0, 0, 2, 0, 0}))
                .isEqualTo(0.5);
        assertThat(SQUARED.cost(new double[] {1}, new double[] {1})).isZero();
    }

    @Test
    void listsItsPlanFromLeftToRight() {
        SparsePlan plan = Serialization.roundTrip(SQUARED.plan(new double[] {3, 0, 1}, new double[] {1, 3}));
        assertThat(plan.toMatrix()).isDeepEqualTo(new double[][] {{1, 2}, {0, 0}, {0, 1}});
        assertThat(new double[] {plan.size(), plan.row(2), plan.column(2), plan.mass(1)})
                .containsExactly(3, 2, 1, 2);
        assertThatIllegalArgumentException().isThrownBy(() -> plan.mass(3));
    }

    @Test
    void movesAMillionPointsByTheirShift() {
        int n = 1_000_001;
        double[] a = Problem.normalized(n, i -> i < 700_000 ? 1 + i % 7 : 0);
        double[] b = Problem.normalized(n, i -> i >= 250_000 ? a[i - 250_000] : 0);
        assertThat(SQUARED.cost(a, b)).isCloseTo(0.0625, within(1e-12));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SQUARED.plan(a, b).toMatrix())
                .withMessageContaining("1000001 × 1000001");
    }

    @Test
    void refusesAConcaveCostForWhichTheOrderedPlanIsNotTheBest() {
        // Shifting both halves costs √½, and moving the first half past the second only ½.
        LineTransport root = LineTransport.of(d -> Math.sqrt(Math.abs(d)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> root.cost(new double[] {0.5, 0.5, 0}, new double[] {0, 0.5, 0.5}))
                .withMessageContainingAll("convex", "ExactTransport");
    }

    @Test
    void refusesBadInput() {
        double[] one = {1};
        assertThatIllegalArgumentException().isThrownBy(() -> LineTransport.ofOrder(0.5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SQUARED.cost(one, new double[] {2}))
                .withMessageContaining("same mass");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SQUARED.cost(new double[] {Double.NaN}, one, one, one))
                .withMessage("x[0] is NaN");
        assertThatIllegalArgumentException().isThrownBy(() -> SQUARED.plan(one, one, new double[2], one));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> LineTransport.of(Math::log).cost(one, one))
                .withMessage("the cost of the distance 0.0 must be finite, was -Infinity");
    }
}
