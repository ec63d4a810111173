package org.spectral4j.distances.model;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.complex.Complex;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.core.internal.Checks;
import org.spectral4j.distances.internal.PolynomialRoots;

/** Real polynomials, written as coefficients from the highest power down: {@code {1, 0, -2}} is x² − 2. */
public final class Polynomials {
    private Polynomials() {}

    /**
     * Multiplies two polynomials.
     *
     * @param first the coefficients of one
     * @param second the coefficients of the other
     * @return the coefficients of the product
     */
    public static double[] product(double[] first, double[] second) {
        return MathArrays.convolve(checked("first", first), checked("second", second));
    }

    /**
     * Finds all roots, as the eigenvalues of the balanced companion matrix polished by Newton's method. Where roots
     * are too far apart in size for that, Aberth's iteration finds each at its own scale. A root of
     * multiplicity m is good to about 1/m of the digits, as its conditioning allows.
     *
     * @param coefficients the polynomial, whose first coefficient is not zero
     * @return an unmodifiable list, by imaginary and then by real part, in which conjugates are exact
     * @throws ConvergenceException if a root lies outside the range of doubles
     */
    public static List<Complex> roots(double... coefficients) {
        return List.of(PolynomialRoots.of(monic("coefficients", coefficients)));
    }

    /** Checks a polynomial, and divides a copy by its first coefficient. */
    static double[] monic(String name, double[] coefficients) {
        double leading = checked(name, coefficients)[0];
        double[] monic = Arrays.stream(coefficients).map(c -> c / leading).toArray();
        if (!Arrays.stream(monic).allMatch(Double::isFinite)) {
            throw Checks.violation(name + "[0]", "far enough from zero to divide the others", leading);
        }
        return monic;
    }

    private static double[] checked(String name, double[] coefficients) {
        Checks.notEmpty(name, coefficients.length);
        return Checks.finite(name, coefficients);
    }
}
