package org.spectral4j.distances.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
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
    void doesNotReturnRootsThatDrownedBesideOthers() {
        assertThatExceptionOfType(ConvergenceException.class).isThrownBy(() -> Polynomials.roots(1, 1e300, 1e300));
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

    private static double[] realParts(List<Complex> values) {
        return values.stream().mapToDouble(Complex::real).toArray();
    }
}
