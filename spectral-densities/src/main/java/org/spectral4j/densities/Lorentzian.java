package org.spectral4j.densities;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;

/** The density with K = α/(ω₀² − ω² − iΓω). */
final class Lorentzian extends RationalDensity {
    private static final long serialVersionUID = 1L;

    private final double alpha;
    private final double center;
    private final double gamma;

    /** √|ω₀² − Γ²/4|: the frequency of the damped oscillation, or half the gap between the two rates of decay. */
    private final double split;

    Lorentzian(double alpha, double center, double gamma) {
        this.alpha = alpha;
        this.center = center;
        this.gamma = gamma;
        split = Math.sqrt(Math.abs(center - gamma / 2)) * Math.sqrt(center + gamma / 2);
    }

    private boolean oscillates() {
        return gamma < 2 * center;
    }

    private double slowRate() {
        return center * (center / (gamma / 2 + split));
    }

    @Override
    double at(double omega) {
        double detuning = (omega - center) * (1 + center / omega);
        return alpha / Math.PI * gamma / (omega * detuning * detuning + omega * gamma * gamma);
    }

    @Override
    double sineTransform(double time) {
        if (oscillates()) {
            double envelope = Math.exp(-gamma * time / 2);
            return envelope == 0 ? 0 : alpha / 2 * envelope * Math.sin(split * time) / split;
        }
        double rise = split == 0 ? time : -Math.expm1(-2 * split * time) / (2 * split);
        return alpha / 2 * Math.exp(-slowRate() * time) * rise;
    }

    @Override
    double amplitude() {
        return alpha;
    }

    @Override
    Complex denominator(Complex omega) {
        return omega.subtractFrom(center).multiply(omega.add(center)).subtract(omega.multiplyImaginary(gamma));
    }

    @Override
    Complex denominatorSlope(Complex omega) {
        return omega.multiply(-2).subtractImaginary(gamma);
    }

    @Override
    double[] denominatorCoefficients() {
        return new double[] {center * center, -gamma, -1};
    }

    @Override
    List<Complex> poles() {
        return oscillates()
                ? List.of(Complex.ofCartesian(split, -gamma / 2), Complex.ofCartesian(-split, -gamma / 2))
                : List.of(Complex.ofCartesian(0, -slowRate()), Complex.ofCartesian(0, -gamma / 2 - split));
    }

    @Override
    public String toString() {
        return "lorentzian(" + alpha + ", " + center + ", " + gamma + ")";
    }
}
