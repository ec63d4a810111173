package org.spectral4j.distances.internal;

import org.apache.commons.numbers.complex.Complex;

/** p(z), z·p′(z) and the sum of the sizes of p's terms. For |z| > 1 all are divided by zⁿ to stay finite. */
record PolynomialValue(Complex value, Complex scaledSlope, double size) {
    static PolynomialValue of(double[] monic, Complex z) {
        int degree = monic.length - 1;
        boolean inside = z.norm() <= 1;
        Complex x = inside ? z : Complex.ONE.divide(z);
        double radius = x.abs();
        Complex value = Complex.ZERO;
        Complex scaledSlope = Complex.ZERO;
        double size = 0;
        for (int j = 0; j <= degree; j++) {
            int power = inside ? degree - j : j;
            double coefficient = monic[degree - power];
            value = value.multiply(x).add(coefficient);
            scaledSlope = scaledSlope.multiply(x).add(power * coefficient);
            size = size * radius + Math.abs(coefficient);
        }
        return new PolynomialValue(value, scaledSlope, size);
    }

    /** Whether the terms cancel to this share of their size. Subnormal terms have fewer digits to cancel. */
    boolean cancelsTo(double share) {
        return value.abs() <= share * size + 4 * Double.MIN_VALUE;
    }

    /** z·p′(z)/p(z). */
    Complex logarithmicSlope() {
        return scaledSlope.divide(value);
    }
}
