package org.spectral4j.densities;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The density with K = 2αω_c²/(ω_c − iω). */
final class Debye extends RationalDensity {
    private static final long serialVersionUID = 1L;

    private final double alpha;
    private final double cutoff;

    Debye(double alpha, double cutoff) {
        this.alpha = alpha;
        this.cutoff = cutoff;
    }

    @Override
    double at(double omega) {
        return 2 / Math.PI * alpha * cutoff / (omega / cutoff + cutoff / omega);
    }

    @Override
    double sineTransform(double time) {
        return alpha * cutoff * cutoff * Math.exp(-cutoff * time);
    }

    @Override
    double amplitude() {
        return 2 * alpha * cutoff * cutoff;
    }

    @Override
    Complex denominator(Complex omega) {
        return omega.multiplyImaginary(-1).add(cutoff);
    }

    @Override
    Complex denominatorSlope(Complex omega) {
        return Complex.I.negate();
    }

    @Override
    double[] denominatorCoefficients() {
        return new double[] {cutoff, -1};
    }

    @Override
    List<Complex> poles() {
        return List.of(Complex.ofCartesian(0, -cutoff));
    }

    @Override
    public String toString() {
        return "debye(" + alpha + ", " + cutoff + ")";
    }
}
