package org.spectral4j.distances.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.distances.Signals;
import org.spectral4j.distances.internal.PolynomialRoots;

class PolynomialsTest {
    @Test
    void multiplies() {
        assertClose(Polynomials.product(new double[] {1, 2}, new double[] {3, 0, -1}), new double[] {3, 6, -1, -2}, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 7, 16, 100})
    void findsTheRootsOfUnityAndMultipliesThemOutAgain(int degree) {
        double[] polynomial = new double[degree + 1];
        polynomial[0] = 1;
        polynomial[degree] = -1;

        List<Complex> roots = Polynomials.roots(polynomial);

        assertThat(roots).hasSize(degree);
        for (int k = 0; k < degree; k++) {
            Complex exact = Complex.ofCis(2 * Math.PI * k / degree);
            assertThat(roots).anyMatch(root -> root.subtract(exact).abs() < 2e-15);
        }
        assertClose(Roots.of(DISCRETE, roots.toArray(Complex[]::new)).polynomial(DISCRETE), polynomial, 1e-13);
    }

    @Test
    void polishesWilkinsonsRootsToTheLastBit() {
        double[] polynomial = {1};
        for (int k = 1; k <= 15; k++) {
            polynomial = Polynomials.product(polynomial, new double[] {1, -k});
        }
        assertClose(realParts(Polynomials.roots(polynomial)), Signals.sample(15, k -> k + 1), 4e-15);
    }

    @Test
    void keepsSmallRootsBesideLargeOnes() {
        double[] exact = {1e-12, 1e-6, 1, 1e6, 1e12};
        double[] polynomial = {1};
        for (double root : exact) {
            polynomial = Polynomials.product(polynomial, new double[] {1, -root});
        }
        double[] found = realParts(Polynomials.roots(polynomial));
        for (int k = 0; k < exact.length; k++) {
            assertRelativelyClose(found[k], exact[k], 1e-14);
        }
    }

    @Test
    void findsRepeatedRootsAndRootsAtZero() {
        assertThat(Polynomials.roots(1, -1.5, 0.75, -0.125))
                .allMatch(z -> z.subtract(0.5).abs() < 1e-4);
        assertThat(Polynomials.roots(2, -1, 0, 0))
                .containsExactly(Complex.ZERO, Complex.ZERO, Complex.ofCartesian(0.5, 0));
        assertThat(Polynomials.roots(3)).isEmpty();
    }

    @Property(seed = "11", tries = 200)
    void theRootsMultiplyOutToThePolynomial(@ForAll long seed, @ForAll @IntRange(min = 1, max = 40) int degree) {
        double[] polynomial = Signals.noise(degree + 1, seed);
        polynomial[0] = 1;
        Complex[] expanded = PolynomialRoots.expand(Polynomials.roots(polynomial));
        assertClose(realParts(List.of(expanded)), polynomial, 1e-11);
    }

    @Test
    void findsTheRootsOfEverySmallSparsePolynomial() {
        for (int code = 0; code < 6561; code++) {
            int digits = code;
            double[] polynomial = Signals.sample(9, j -> j == 0 ? 1 : digits / (int) Math.pow(3, j - 1) % 3 - 1);
            assertClose(realParts(List.of(PolynomialRoots.expand(Polynomials.roots(polynomial)))), polynomial, 1e-10);
        }
    }

    @Test
    void findsRootsThatEigenvaluesWouldDrown() {
        assertRoots(Polynomials.roots(1, 1e300, 1e300), Complex.ofCartesian(-1e300, 0), Complex.ofCartesian(-1, 0));
        assertRoots(Polynomials.roots(1, -0.5, 1e-300), Complex.ofCartesian(2e-300, 0), Complex.ofCartesian(0.5, 0));
        assertRoots(
                Polynomials.roots(Polynomials.product(new double[] {1, 0, 0.25}, new double[] {1, -6e-80, 25e-160})),
                Complex.ofCartesian(0, -0.5),
                Complex.ofCartesian(3e-80, -4e-80),
                Complex.ofCartesian(3e-80, 4e-80),
                Complex.ofCartesian(0, 0.5));
    }

    /** The ridge shrinks such a model's coefficients by a power of the amplitude that varies with the lag. */
    @Property(seed = "12", tries = 1500)
    void findsThePolesOfFaintImpulseTrains(@ForAll long seed, @ForAll @IntRange(min = 2, max = 25) int order) {
        Random random = new Random(seed);
        double[] train = new double[200];
        double amplitude = Math.pow(10, -random.nextInt(6, 14));
        random.ints(20, 0, train.length).forEach(t -> train[t] = amplitude);
        RationalModel model = ModelFit.leastSquares(order).fit(train);
        double[] denominator = model.denominator(DISCRETE);
        List<Complex> poles = model.poles().in(DISCRETE);

        // Vieta's formulas, each to the size of its terms, hold only if the tiniest poles are right too.
        Complex[] expanded = PolynomialRoots.expand(poles);
        Complex[] sizes = PolynomialRoots.expand(
                poles.stream().map(z -> Complex.ofCartesian(-z.abs(), 0)).toList());
        for (int j = 0; j <= order; j++) {
            assertThat(expanded[j].subtract(denominator[j]).abs())
                    .isLessThanOrEqualTo(1e-9 * sizes[j].real() + Double.MIN_NORMAL);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.5, 1e3})
    void keepsTheCenterOfAClusterInAnyUnit(double root) {
        double[] polynomial = {1};
        for (int k = 0; k < 20; k++) {
            polynomial = Polynomials.product(polynomial, new double[] {1, -root});
        }
        double sum = Arrays.stream(realParts(Polynomials.roots(polynomial))).sum();
        assertRelativelyClose(sum, 20 * root, 1e-12);
    }

    @Test
    void refusesARootThatUnderflows() {
        assertThatExceptionOfType(ConvergenceException.class)
                .isThrownBy(() -> Polynomials.roots(1, 1e100, 1e-300))
                .withMessageContaining("range of doubles");
    }

    @Test
    void refusesBadCoefficients() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Polynomials.roots(0, 1))
                .withMessageContaining("[0]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Polynomials.roots(1, Double.NaN))
                .withMessageContaining("[1] is NaN");
        assertThatIllegalArgumentException().isThrownBy(Polynomials::roots).withMessageContaining("empty");
    }

    private static void assertRoots(List<Complex> found, Complex... exact) {
        assertThat(found).hasSameSizeAs(exact);
        for (int k = 0; k < exact.length; k++) {
            assertThat(found.get(k).subtract(exact[k]).abs()).isLessThan(1e-14 * exact[k].abs());
        }
    }

    private static double[] realParts(List<Complex> values) {
        return values.stream().mapToDouble(Complex::real).toArray();
    }
}
