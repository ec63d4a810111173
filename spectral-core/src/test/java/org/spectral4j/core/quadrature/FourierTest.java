package org.spectral4j.core.quadrature;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.core.RealFunction;
import org.spectral4j.testkit.Threads;

class FourierTest {
    private static final Quadrature DEFAULTS = Quadrature.defaults();

    private static void assertMeets(Integral integral, double exact, double tolerance) {
        assertThat(integral.converged()).as("%s for %s", integral, exact).isTrue();
        assertThat(abs(integral.value() - exact))
                .as("%s for %s", integral, exact)
                .isLessThanOrEqualTo(tolerance)
                .isLessThanOrEqualTo(integral.error());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, 1e-8, 1e-5, 1e-2, 0.5, 1, 7, -7, 100, 1e4, 1e9, 1e150})
    void transformsADecayAtACostThatDoesNotGrow(double omega) {
        Integral cosine = DEFAULTS.cosine(t -> exp(-t), omega);
        Integral sine = DEFAULTS.sine(t -> exp(-t), omega);

        assertMeets(cosine, 1 / (1 + omega * omega), 1e-13);
        assertMeets(sine, omega / (1 + omega * omega), 1e-13);
        assertThat(Math.max(cosine.evaluations(), sine.evaluations())).isLessThan(500);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1e-3, 1, 30, 1e6})
    void transformsSlowTailsAndSingularOrigins(double omega) {
        assertMeets(DEFAULTS.sine(x -> 1 / x, omega), PI / 2, 1e-12);
        assertMeets(DEFAULTS.sine(x -> x / (1 + x * x), omega), PI / 2 * exp(-omega), 1e-12);
        assertMeets(DEFAULTS.cosine(x -> 1 / (1 + x * x), omega), PI / 2 * exp(-omega), 1e-12);
        for (double s : new double[] {0.02, 0.5, 0.9}) {
            double size = Gamma.value(s) * pow(omega, -s);
            assertMeets(DEFAULTS.cosine(x -> pow(x, s - 1), omega), size * cos(PI * s / 2), 1e-10 * size);
            size = Gamma.value(-s) * pow(omega, s);
            assertMeets(DEFAULTS.sine(x -> pow(x, -s - 1), omega), -size * sin(PI * s / 2), -1e-10 * size);
        }
    }

    @Test
    void boundsItsErrorOnPeaksJumpsAndKinksAtAnyScale() {
        Random random = new Random(1);
        for (int draw = 0; draw < 200; draw++) {
            double s = draw % 2 == 0 ? pow(10, random.nextDouble(-15, 15)) : 1;
            double k = pow(10, random.nextDouble(-2, 4));
            double w = pow(10, random.nextDouble(-4, 0));
            RealFunction peaks = x -> w / (w * w + pow(x / s - 1, 2)) + w / (w * w + pow(x / s + 1, 2));

            assertMeets(DEFAULTS.cosine(peaks, k / s), s * PI * exp(-w * k) * cos(k), 1e-10 * s);
            assertMeets(DEFAULTS.cosine(x -> x < s ? 1 : 0, k / s), s * sin(k) / k, 1e-12 * s);
            assertMeets(DEFAULTS.cosine(x -> Math.max(0, 1 - x / s), k / s), 2 * s * pow(sin(k / 2) / k, 2), 1e-12 * s);
        }
    }

    @Test
    void findsAFarNarrowPeakOnABreakPoint() {
        RealFunction f = x -> exp(-x) + exp(-pow(x - 1e5, 2));

        assertMeets(DEFAULTS.withBreakPoints(1e5).cosine(f, 1), 0.5 + sqrt(PI) * exp(-0.25) * cos(1e5), 1e-10);
    }

    @Test
    void reportsDivergence() {
        assertThat(DEFAULTS.cosine(x -> 1 / x, 1).converged()).isFalse();
        assertThat(DEFAULTS.sine(x -> 1 / (x * x), 1).converged()).isFalse();
        assertThat(DEFAULTS.sine(x -> 1, 1).converged()).isFalse();
        assertThat(DEFAULTS.sine(x -> 1 + 1 / x, 1).converged()).isFalse();
        assertThat(DEFAULTS.cosine(x -> x, 1).converged()).isFalse();
        assertThat(DEFAULTS.cosine(Math::exp, 1).converged()).isFalse();
        assertThat(DEFAULTS.cosine(x -> exp(-x) / (x - 0.3), 1).converged()).isFalse();
        assertThat(DEFAULTS.cosine(x -> cos(x) / (1 + x), 1).converged()).isFalse();
    }

    @Test
    void countsItsCallsAndKeepsToItsBudget() {
        AtomicLong calls = new AtomicLong();
        RealFunction f = x -> {
            calls.incrementAndGet();
            return exp(-x) * sin(1e4 * x);
        };

        Integral integral = DEFAULTS.withMaxEvaluations(2000).cosine(f, 1);

        assertThat(integral.converged()).isFalse();
        assertThat(integral.evaluations()).isEqualTo(calls.get()).isLessThan(3000);
    }

    @Test
    void toleratesOverflowWhereTheFunctionHasDiedOut() {
        RealFunction sechSquared = x -> 4 * exp(2 * x) / pow(1 + exp(2 * x), 2);

        assertMeets(DEFAULTS.cosine(sechSquared, 1), PI / 2 / Math.sinh(PI / 2), 1e-13);
    }

    @Test
    void rejectsNaNAndStopsOnInterruption() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DEFAULTS.cosine(x -> sqrt(3 - x), 1))
                .withMessageStartingWith("the integrand at x = 3.");
        assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.sine(x -> x, Double.NaN));
        Threads.assertStopsOnInterruption(() -> DEFAULTS.cosine(x -> exp(-x), 1));
    }
}
