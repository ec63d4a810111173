package org.spectral4j.cars.internal;

/**
 * The Faddeeva function w(z) = exp(−z²)·erfc(−iz) in the upper half plane, by Weideman's rational series, to 1e-14 of
 * |w|. Commons Numbers has the error functions for real arguments only.
 */
final class Faddeeva {
    private static final int TERMS = 40;
    private static final double SCALE = Math.sqrt(TERMS / Math.sqrt(2));
    private static final double[] COEFFICIENTS = coefficients();

    private Faddeeva() {}

    /** The Fourier cosine coefficients 1 … TERMS of (L² + t²)·exp(−t²), with t = L·tan(θ/2). */
    private static double[] coefficients() {
        int samples = 2 * TERMS;
        double[] coefficients = new double[TERMS];
        for (int i = 1 - samples; i < samples; i++) {
            double angle = Math.PI * i / samples;
            double t = SCALE * Math.tan(angle / 2);
            double value = (SCALE * SCALE + t * t) * Math.exp(-t * t) / (2 * samples);
            for (int n = 0; n < TERMS; n++) {
                coefficients[n] += value * Math.cos((n + 1) * angle);
            }
        }
        return coefficients;
    }

    /** Re w(x + iy), for y ≥ 0. */
    static double real(double x, double y) {
        Z inverse = new Z(SCALE + y, -x).inverse();
        Z mapped = new Z(SCALE - y, x).times(inverse);
        double re = 0;
        double im = 0;
        for (int n = TERMS - 1; n >= 0; n--) {
            double next = re * mapped.re() - im * mapped.im() + COEFFICIENTS[n];
            im = re * mapped.im() + im * mapped.re();
            re = next;
        }
        return 2 * new Z(re, im).times(inverse).times(inverse).re() + inverse.re() / Math.sqrt(Math.PI);
    }
}
