package org.spectral4j.densities;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.core.RealFunction;
import org.spectral4j.core.quadrature.Integral;
import org.spectral4j.core.quadrature.Quadrature;

class SingularIntegralsTest {
    private static final double INF = Baths.INF;

    private static void assertMeets(Integral integral, double exact, double tolerance) {
        assertThat(integral.converged()).as("%s for %s", integral, exact).isTrue();
        assertThat(abs(integral.value() - exact))
                .as("%s for %s", integral, exact)
                .isLessThanOrEqualTo(tolerance)
                .isLessThanOrEqualTo(integral.error() + 4 * Math.ulp(exact));
    }

    @Test
    void meetsSimpleClosedForms() {
        assertMeets(SingularIntegrals.cauchy(x -> 1 / (x + 2), -1, 1, 0), -log(3) / 2, 1e-14);
        assertMeets(SingularIntegrals.cauchy(x -> x * x, 0, 2, 1), 4, 1e-14);
        assertMeets(SingularIntegrals.cauchy(x -> x * x, 2, 0, 1), -4, 1e-14);
        assertMeets(SingularIntegrals.hadamard(x -> log(x + 1), x -> 1 / (x + 1), 0, 2, 1), -1.5 * log(3), 1e-14);
        assertMeets(SingularIntegrals.hadamard(x -> log(x + 1), 0, 2, 1), -1.5 * log(3), 1e-12);
        assertMeets(SingularIntegrals.cauchy(x -> 1, -1, 1, 0), 0, 1e-14);
    }

    @Test
    void boundsItsErrorOnFiniteRanges() {
        Random random = new Random(1);
        for (int draw = 0; draw < 300; draw++) {
            double x0 = draw % 3 == 0 ? 1 - pow(10, random.nextDouble(-11, -1)) : random.nextDouble(-1, 1);
            double c = random.nextDouble(-1, 1);
            double w = pow(10, random.nextDouble(-3, 0));
            // g = Im 1/(x − z), so both integrals follow from partial fractions.
            Complex gap = Complex.ofCartesian(x0 - c, -w);
            Complex logs = Complex.ofCartesian(1 - c, -w)
                    .log()
                    .subtract(Complex.ofCartesian(-1 - c, -w).log());
            Complex cauchy = logs.subtractFrom(log((1 - x0) / (1 + x0))).divide(gap);
            double hadamard =
                    cauchy.add(2 / ((1 - x0) * (1 + x0))).divide(gap).negate().getImaginary();
            RealFunction g = x -> w / ((x - c) * (x - c) + w * w);
            RealFunction slope = x -> -2 * (x - c) * pow(g.value(x), 2) / w;

            double scale = abs(hadamard) + g.value(x0) / w;
            assertMeets(SingularIntegrals.cauchy(g, -1, 1, x0), cauchy.getImaginary(), 1e-10 * (1 + cauchy.abs()));
            assertMeets(SingularIntegrals.hadamard(g, slope, -1, 1, x0), hadamard, 1e-10 * scale);
            assertMeets(SingularIntegrals.hadamard(g, -1, 1, x0), hadamard, 1e-9 * scale);
        }
    }

    @Test
    void boundsItsErrorOnInfiniteRangesAtAnyScale() {
        Random random = new Random(2);
        for (int draw = 0; draw < 200; draw++) {
            double s = pow(10, random.nextDouble(-13, 13));
            double y = draw % 10 == 0 ? 0 : pow(10, random.nextDouble(-9, 4)) * (random.nextBoolean() ? 1 : -1);
            RealFunction g = x -> 1 / (1 + pow(x / s, 2));
            double slope = PI * (y * y - 1) / pow(1 + y * y, 2) / s;

            assertMeets(SingularIntegrals.cauchy(g, -INF, INF, s * y), -PI * y / (1 + y * y), 1e-11);
            assertMeets(SingularIntegrals.hadamard(g, -INF, INF, s * y), slope, 1e-10 / s);
            if (y > 0) {
                double half = -(log(y) + PI * y / 2) / (1 + y * y);
                assertMeets(SingularIntegrals.cauchy(g, 0, INF, s * y), half, 1e-10);
                assertMeets(SingularIntegrals.cauchy(g, -INF, 0, -s * y), -half, 1e-10);
            }
        }
    }

    @Test
    void takesSingularEndsAndBreakPoints() {
        Quadrature broken = Quadrature.defaults().withBreakPoints(0.25);
        RealFunction step = x -> x < 0.25 ? 1 : 3;

        assertMeets(SingularIntegrals.cauchy(x -> 1 / sqrt((1 - x) * (1 + x)), -1, 1, 0.3), 0, 1e-10);
        assertMeets(SingularIntegrals.cauchy(x -> pow(x, -0.25), 0, INF, 1), -PI / Math.tan(0.75 * PI), 1e-10);
        assertMeets(SingularIntegrals.cauchy(step, -1, 1, 0, broken), 2 * log(4), 1e-13);
        assertMeets(SingularIntegrals.hadamard(step, x -> 0, -1, 1, 0, broken), 4, 1e-12);
        assertMeets(SingularIntegrals.hadamard(step, -1, 1, 0, broken), 4, 1e-11);
    }

    @Test
    void reportsDivergence() {
        assertThat(SingularIntegrals.cauchy(x -> 1, 0, INF, 1).converged()).isFalse();
        assertThat(SingularIntegrals.cauchy(x -> x < 1 ? 1 : 2, 0, 2, 1).converged())
                .isFalse();
        assertThat(SingularIntegrals.cauchy(Math::signum, -1, 1, 0).converged()).isFalse();
        assertThat(SingularIntegrals.hadamard(x -> 1 + abs(x - 1), 0, 2, 1).converged())
                .isFalse();
        assertThat(SingularIntegrals.hadamard(Math::abs, -1, 1, 0).converged()).isFalse();
        assertThat(SingularIntegrals.hadamard(Math::abs, Math::signum, -1, 1, 0).converged())
                .isFalse();
    }

    @ParameterizedTest
    @ValueSource(doubles = {-3, 0, 1e-9, 0.7, 1.5, 1e4})
    void linksThePartsOfACausalResponse(double omega) {
        DoubleFunction<Complex> response = w -> Complex.ONE.divide(Complex.ofCartesian(2.25 - w * w, -0.1 * w));
        Complex exact = response.apply(omega);

        assertMeets(
                SingularIntegrals.kramersKronigReal(w -> response.apply(w).getImaginary(), omega),
                exact.getReal(),
                1e-11);
        assertMeets(
                SingularIntegrals.kramersKronigImaginary(
                        w -> 1 + response.apply(w).getReal(), omega),
                exact.getImaginary(),
                1e-11);
    }

    @Test
    void findsANarrowResponseFarFromTheFrequency() {
        // −(2/√π) times Dawson's integral, which is 1/(2x) + 1/(4x³) + …
        assertMeets(SingularIntegrals.kramersKronigReal(w -> exp(-w * w), 1e6), -(1e-6 + 5e-19) / sqrt(PI), 1e-16);
    }

    @Test
    void cutsTheRangeOfKramersKronig() {
        Quadrature defaults = Quadrature.defaults();

        assertMeets(SingularIntegrals.kramersKronigReal(w -> w, 1, 3, defaults), (6 - log(2)) / PI, 1e-13);
        assertMeets(SingularIntegrals.kramersKronigImaginary(w -> 1, 1, 3, defaults), log(2) / PI, 1e-13);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SingularIntegrals.kramersKronigReal(w -> w, -4, 3, defaults));
    }

    @Test
    void countsEveryCall() {
        AtomicLong calls = new AtomicLong();
        RealFunction g = x -> exp(-x * x) + 0 * calls.incrementAndGet();

        assertThat(SingularIntegrals.hadamard(g, -INF, INF, 0.3).evaluations()).isEqualTo(calls.get());
    }

    @Test
    void rejectsASingularityThatIsNotInsideAndNaN() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SingularIntegrals.cauchy(x -> x, 0, 1, 2))
                .withMessage("x0 must be above 0.0 and below 1.0, was 2.0");
        assertThatIllegalArgumentException().isThrownBy(() -> SingularIntegrals.hadamard(x -> x, x -> 1, 0, 1, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SingularIntegrals.cauchy(x -> sqrt(x + 0.2), -1, 1, 0))
                .withMessageStartingWith("the integrand at x = -0.");
    }
}
