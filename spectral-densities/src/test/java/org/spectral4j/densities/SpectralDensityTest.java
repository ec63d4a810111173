package org.spectral4j.densities;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.core.RealFunction;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.quadrature.Quadrature;
import org.spectral4j.testkit.Serialization;

class SpectralDensityTest {
    private static final double INF = Baths.INF;
    private static final SpectralDensity DEBYE = SpectralDensity.debye(0.5, 2);
    private static final SpectralDensity LORENTZIAN = SpectralDensity.lorentzian(1.2, 1.5, 0.3);

    @Test
    void followsItsFormulasAndIsOdd() {
        SpectralDensity root = SpectralDensity.power(3, 0.5);

        assertRelativelyClose(DEBYE.value(-1), -0.8 / PI, 1e-15);
        assertRelativelyClose(LORENTZIAN.value(1), 0.36 / PI / (1.25 * 1.25 + 0.09), 1e-15);
        assertThat(SpectralDensity.ohmic(2).value(-3)).isEqualTo(-6);
        assertRelativelyClose(root.withExponentialCutoff(2).value(-4), -6 * exp(-2), 1e-15);
        assertRelativelyClose(root.withGaussianCutoff(2).value(-4), -6 * exp(-4), 1e-15);
        assertThat(root.withHardCutoff(4).value(-4)).isEqualTo(-6);
        assertThat(root.withHardCutoff(4).value(-4.1)).isCloseTo(0, within(0.0));
        assertRelativelyClose(root.plus(DEBYE).withGaussianCutoff(1).value(1), (3 + 0.8 / PI) / Math.E, 1e-15);
        assertThat(root.plus(DEBYE).value(0)).isZero();
    }

    @Test
    void staysFiniteAtExtremeFrequencies() {
        SpectralDensity all = SpectralDensity.power(1, 5)
                .withExponentialCutoff(1)
                .plus(DEBYE)
                .plus(LORENTZIAN)
                .plus(SpectralDensity.inversePolynomial(LORENTZIAN.inversePolynomialCoefficients()));
        for (double omega : new double[] {Double.MIN_VALUE, 1e-200, 1e200, Double.MAX_VALUE}) {
            assertThat(all.value(omega)).isBetween(0.0, 1e-190);
        }
    }

    @Test
    void takesTheLimitOfTheRatioAtZero() {
        assertRelativelyClose(DEBYE.valueOverFrequency(0), 1 / PI, 1e-15);
        assertRelativelyClose(Baths.opaque(DEBYE).valueOverFrequency(0), 1 / PI, 1e-14);
        assertRelativelyClose(DEBYE.valueOverFrequency(-1), 0.8 / PI, 1e-15);
        assertRelativelyClose(SpectralDensity.of(w -> 1 - exp(-w)).valueOverFrequency(0), 1, 1e-5);
        assertRelativelyClose(
                SpectralDensity.of(w -> (1 - exp(-w)) * exp(-50 * w)).valueOverFrequency(0), 1, 1e-5);
        assertThat(SpectralDensity.power(1, 0.99).valueOverFrequency(0)).isEqualTo(INF);
        assertThat(SpectralDensity.power(1, 1.01).valueOverFrequency(0)).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-20, 1e-200, -1e-310, Double.MIN_VALUE})
    void approachesItsLimitsAtZero(double omega) {
        double slope = 0.36 / PI / pow(1.5, 4);

        assertRelativelyClose(DEBYE.valueOverFrequency(omega), 1 / PI, 1e-14);
        assertRelativelyClose(LORENTZIAN.valueOverFrequency(omega), slope, 1e-14);
        assertRelativelyClose(LORENTZIAN.powerSpectrum(omega, 1e-5), 2e5 * PI * slope, 1e-14);
    }

    @Test
    void takesNoLimitOfAFunctionThatIsNaNNearZero() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectralDensity.of(w -> sqrt(w - 1)).valueOverFrequency(0))
                .withMessageContaining("must be a number, was NaN");
    }

    @Test
    void givesInfinityWhereThatIsTheLimit() {
        SpectralDensity ohmic = SpectralDensity.ohmic(1);
        SpectralDensity flat = SpectralDensity.of(w -> exp(-w));

        assertThat(ohmic.reorganizationEnergy()).isEqualTo(INF);
        assertThat(SpectralDensity.power(1, 40).reorganizationEnergy()).isEqualTo(INF);
        assertThat(Baths.opaque(ohmic).plus(DEBYE).reorganizationEnergy()).isEqualTo(INF);
        assertThat(DEBYE.correlationReal(0, 2)).isEqualTo(INF);
        assertThat(Baths.opaque(DEBYE).correlationReal(0, INF)).isEqualTo(INF);
        assertThat(flat.reorganizationEnergy()).isEqualTo(INF);
        assertThat(flat.correlationReal(1, 2)).isEqualTo(INF);
        assertRelativelyClose(flat.correlationReal(1, INF), 0.5, 1e-12);
    }

    @Test
    void saysWhyAnUncutPowerLawHasNoCorrelationFunction() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectralDensity.ohmic(1).correlationImaginary(1))
                .withMessage("the correlation function of ohmic(1.0): J does not fall to zero at high frequencies;"
                        + " give it a cutoff");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectralDensity.ohmic(1).lineShape(1, 1));
    }

    @Test
    void isZeroThroughoutWithNoCoupling() {
        for (SpectralDensity none :
                List.of(SpectralDensity.debye(0, 1), SpectralDensity.ohmic(0), SpectralDensity.of(w -> 0))) {
            assertThat(none.reorganizationEnergy()).isZero();
            assertThat(none.correlation(0, 1).abs() + none.correlation(1, 1).abs())
                    .isZero();
            assertThat(none.lineShape(1, 1).abs() + none.powerSpectrum(0, 1)).isZero();
            assertThat(WeakCoupling.of(none).deltaPrime(1, 1)).isZero();
            assertThat(none.frequencyCutoff(0.1)).isZero();
            assertThat(none.frequencyStep(0.1)).isEqualTo(INF);
        }
    }

    @Test
    void convertsToInversePolynomials() {
        assertClose(DEBYE.inversePolynomialCoefficients(), new double[] {0.5, -0.25}, 1e-16);
        assertClose(LORENTZIAN.inversePolynomialCoefficients(), new double[] {1.875, -0.25, -1 / 1.2}, 1e-15);
        for (SpectralDensity original : List.of(DEBYE, LORENTZIAN)) {
            SpectralDensity converted = SpectralDensity.inversePolynomial(original.inversePolynomialCoefficients());
            assertRelativelyClose(converted.value(1.3), original.value(1.3), 1e-14);
            assertRelativelyClose(converted.reorganizationEnergy(), original.reorganizationEnergy(), 1e-14);
            Baths.assertNear(converted.memoryKernelTransform(-1.3), original.memoryKernelTransform(-1.3), 1e-14);
            Baths.assertNear(converted.correlation(0.7, 2), original.correlation(0.7, 2), 1e-13);
        }
        assertThatExceptionOfType(UnsupportedOperationException.class)
                .isThrownBy(DEBYE.plus(DEBYE)::inversePolynomialCoefficients);
    }

    @Test
    void integratesInversePolynomialsOfHigherDegreeCausalOrNot() {
        // (1 − iω)(4 − ω² − 0.01iω), and a polynomial with a zero above the real axis
        SpectralDensity causal = SpectralDensity.inversePolynomial(4, -4.01, -1.01, 1, 0);
        SpectralDensity acausal = SpectralDensity.inversePolynomial(1, 2, 3, 4);

        assertRelativelyClose(causal.reorganizationEnergy(), 0.125, 1e-15);
        for (SpectralDensity j : List.of(causal, acausal)) {
            assertRelativelyClose(j.reorganizationEnergy(), Baths.opaque(j).reorganizationEnergy(), 1e-10);
            Baths.assertNear(j.memoryKernelTransform(0.8), Baths.opaque(j).memoryKernelTransform(0.8), 1e-10);
        }
    }

    @Test
    void hasTheMemoryKernelOfItsClosedForm() {
        SpectralDensity written = Baths.opaque(DEBYE);

        assertRelativelyClose(written.memoryKernel(1), 4 * exp(-2), 1e-12);
        assertThat(written.memoryKernel(-1)).isZero();
        Baths.assertNear(written.memoryKernelTransform(-1), Complex.ofCartesian(1.6, -0.8), 1e-12);
        Baths.assertNear(written.memoryKernelTransform(0), Complex.ofCartesian(2, 0), 1e-12);
    }

    @Test
    void hasThePowerSpectrumOfItsCorrelationFunction() {
        double omega = 0.7;
        double cosine = Quadrature.defaults()
                .integrate(t -> DEBYE.correlationReal(t, 2) * cos(omega * t), 0, 20)
                .value();
        double sine =
                Quadrature.defaults().sine(DEBYE::correlationImaginary, omega).value();

        assertRelativelyClose(DEBYE.powerSpectrum(omega, 2), 2 * (cosine - sine), 1e-9);
        assertRelativelyClose(DEBYE.powerSpectrum(-omega, 2), 2 * (cosine + sine), 1e-9);
        assertRelativelyClose(DEBYE.powerSpectrum(0, 4), 0.5, 1e-15);
        assertRelativelyClose(DEBYE.powerSpectrum(1, INF), 1.6, 1e-15);
        assertThat(DEBYE.powerSpectrum(-1, INF) + DEBYE.powerSpectrum(0, INF) + DEBYE.powerSpectrum(-1, 1e4))
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1, 1e12, 3.3e14})
    void findsANarrowLineWithNoWings(double center) {
        double width = 2e-4 * center;
        SpectralDensity line = SpectralDensity.of(w -> w * exp(-pow((w - 1.37 * center) / width, 2)));

        assertRelativelyClose(line.reorganizationEnergy(), width * sqrt(PI), 1e-10);
        double phase = 1.37 * center / width;
        double expected = -width * width * sqrt(PI) * exp(-0.25) * (phase * sin(phase) + 0.5 * cos(phase));
        assertRelativelyClose(line.correlationImaginary(1 / width), expected, 1e-9);
    }

    @Test
    void findsNarrowModesOnABackground() {
        double[] centers = new Random(1).doubles(40, 50, 1600).toArray();
        RealFunction modes =
                w -> Arrays.stream(centers).map(c -> exp(-pow(w - c, 2) / 8)).sum();
        SpectralDensity j = SpectralDensity.of(w -> w * (exp(-w / 100) + modes.value(w)));

        assertRelativelyClose(j.reorganizationEnergy(), 100 + 40 * sqrt(8 * PI), 1e-10);
    }

    @Test
    void findsFeaturesFarApart() {
        SpectralDensity parts =
                SpectralDensity.debye(1e5, 1e-5).plus(DEBYE).plus(SpectralDensity.lorentzian(1e10, 1e5, 10));

        assertRelativelyClose(Baths.opaque(parts).reorganizationEnergy(), 2.5, 1e-10);
        for (double t : new double[] {1e-5, 0.1, 1e4}) {
            Baths.assertNear(Baths.opaque(parts).correlationImaginary(t), parts.correlationImaginary(t), 1e-7);
        }
    }

    @Test
    void integratesSquareRootAndSingularBandEdges() {
        SpectralDensity semicircle =
                SpectralDensity.of(w -> w * sqrt(1 - w * w)).withHardCutoff(1);
        SpectralDensity band = SpectralDensity.of(w -> w < 1 ? w / sqrt((1 - w) * (1 + w)) : 0, 1);

        assertRelativelyClose(semicircle.reorganizationEnergy(), PI / 4, 1e-10);
        assertRelativelyClose(band.reorganizationEnergy(), PI / 2, 1e-9);
        // −(π/2)J₂(t)/t and −(π/2)J₁(t) at t = 2, from tables of Bessel functions
        assertRelativelyClose(semicircle.correlationImaginary(2), -PI / 4 * 0.3528340286156377, 1e-11);
        assertRelativelyClose(band.correlationImaginary(2), -PI / 2 * 0.5767248077568734, 1e-9);
    }

    @Test
    void reportsAFunctionThatCannotBeIntegrated() {
        SpectralDensity pole = SpectralDensity.of(w -> w * exp(-w) / abs(w - 1.3));

        assertThatExceptionOfType(ConvergenceException.class)
                .isThrownBy(pole::reorganizationEnergy)
                .withMessageStartingWith("the reorganization energy of J(ω): the integral did not converge");
        assertThatExceptionOfType(ConvergenceException.class).isThrownBy(() -> pole.correlationImaginary(1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectralDensity.of(w -> sqrt(1 - w)).value(2))
                .withMessage("J(2.0) must be a number, was NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(SpectralDensity.of(w -> w * sqrt(1 - w))::reorganizationEnergy)
                .withMessageContaining("x = 1.");
    }

    @Test
    void rejectsBadArguments() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectralDensity.debye(1, 0))
                .withMessage("cutoff must be positive and finite, was 0.0");
        assertThatIllegalArgumentException().isThrownBy(() -> SpectralDensity.lorentzian(-1, 1, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> SpectralDensity.power(1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> DEBYE.withHardCutoff(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> DEBYE.correlationReal(1, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> DEBYE.value(INF));
        assertThatIllegalArgumentException().isThrownBy(() -> SpectralDensity.of(w -> w, -1));
        assertThatIllegalArgumentException().isThrownBy(SpectralDensity::inversePolynomial);
        assertThatIllegalArgumentException().isThrownBy(() -> SpectralDensity.inversePolynomial(0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectralDensity.inversePolynomial(1, 0, -1))
                .withMessageContaining("real zero");
    }

    @Test
    void convertsTemperatures() {
        // k_B = 0.695034800 cm⁻¹/K = 8.617333262e-5 eV/K and ħ/k_B = 7.638232577e-12 K s (CODATA)
        assertRelativelyClose(Temperature.betaForWavenumbers(300), 1 / (300 * 0.695034800), 1e-9);
        assertRelativelyClose(Temperature.betaForElectronVolts(300), 1 / (300 * 8.617333262e-5), 1e-9);
        assertRelativelyClose(Temperature.betaForRadiansPerSecond(1), 7.638232577e-12, 1e-9);
        assertThat(Temperature.betaForWavenumbers(-0.0)).isEqualTo(INF);
        assertThatIllegalArgumentException().isThrownBy(() -> Temperature.betaForElectronVolts(-1));
    }

    @Test
    void serializesEveryKindAfterUse() {
        SpectralDensity all = SpectralDensity.of(w -> w * exp(-w))
                .plus(SpectralDensity.tabulated(Spectrum.of(new double[] {0, 1}, new double[] {0, 1})))
                .plus(SpectralDensity.ohmic(1).withGaussianCutoff(2))
                .plus(SpectralDensity.inversePolynomial(1, -1))
                .plus(DEBYE.plus(LORENTZIAN));
        Complex before = all.correlation(1, 2);
        WeakCoupling coupling = WeakCoupling.of(all).withHbar(2).withCutoff(9);
        ExponentialSum sum = ExponentialSum.pade(DEBYE, 1, 2);
        BathModes modes = BathModes.of(all, 3, 5);

        assertThat(Serialization.roundTrip(all).correlation(1, 2)).isEqualTo(before);
        assertThat(Serialization.roundTrip(coupling).delta(0.5, 1)).isEqualTo(coupling.delta(0.5, 1));
        assertThat(Serialization.roundTrip(sum).value(1)).isEqualTo(sum.value(1));
        assertThat(Serialization.roundTrip(modes).couplings()).isEqualTo(modes.couplings());
    }
}
