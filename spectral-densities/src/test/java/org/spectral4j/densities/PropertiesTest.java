package org.spectral4j.densities;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.complex.Complex;
import org.spectral4j.core.quadrature.Integral;

class PropertiesTest {
    private static SpectralDensity bath(int kind, double shape, double s) {
        SpectralDensity power = SpectralDensity.power(pow(s, 1 - shape), shape);
        return switch (kind) {
            case 0 -> SpectralDensity.debye(shape, 2 * s);
            case 1 -> SpectralDensity.lorentzian(s * s * s, 1.5 * s, s * pow(shape, 3));
            case 2 -> power.withExponentialCutoff(2 * s);
            case 3 -> power.withGaussianCutoff(2 * s);
            case 4 -> power.withHardCutoff(2.005 * s);
            default ->
                bath(0, shape, s)
                        .plus(bath(1, shape, s))
                        .withGaussianCutoff(7 * s)
                        .plus(bath(2, shape, s));
        };
    }

    /** Every quantity, in units in which it does not depend on s. */
    private static double[] quantities(SpectralDensity j, double x, double beta, double s) {
        WeakCoupling coupling = WeakCoupling.of(j);
        return new double[] {
            j.reorganizationEnergy() / s,
            j.correlationReal(x / s, beta / s) / (s * s),
            j.correlationReal(x / s, Baths.INF) / (s * s),
            j.correlationImaginary(x / s) / (s * s),
            j.lineShape(x / s, beta / s).getReal(),
            j.lineShape(x / s, beta / s).getImaginary(),
            j.powerSpectrum(x * s, beta / s) / s,
            j.frequencyCutoff(1e-3) / s,
            coupling.sigma(x * s) / s,
            coupling.sigmaPrime(x * s),
            coupling.delta(x * s, beta / s) / s,
            coupling.deltaPrime(x * s, beta / s)
        };
    }

    private static void assertAgree(double[] actual, double[] expected) {
        for (int i = 0; i < actual.length; i++) {
            assertThat(actual[i]).as("quantity %d", i).isCloseTo(expected[i], within(1e-9 * (1 + abs(expected[i]))));
        }
    }

    @Property(seed = "1", tries = 150)
    void closedFormsEqualTheGeneralRoute(
            @ForAll @IntRange(max = 5) int kind,
            @ForAll @DoubleRange(min = 0.1, max = 4) double shape,
            @ForAll @DoubleRange(min = 0.01, max = 12) double x,
            @ForAll @DoubleRange(min = 0.05, max = 50) double beta) {
        SpectralDensity j = bath(kind, shape, 1);

        assertAgree(quantities(Baths.opaque(j), x, beta, 1), quantities(j, x, beta, 1));
    }

    @Property(seed = "2", tries = 60)
    void resultsScaleWithTheUnitOfFrequency(
            @ForAll @IntRange(max = 5) int kind,
            @ForAll @DoubleRange(min = 0.1, max = 4) double shape,
            @ForAll @DoubleRange(min = 0.01, max = 12) double x,
            @ForAll boolean up) {
        double s = up ? 1e12 : 1e-12;
        double[] expected = quantities(bath(kind, shape, 1), x, 2, 1);

        assertAgree(quantities(bath(kind, shape, s), x, 2, s), expected);
        assertAgree(quantities(Baths.opaque(bath(kind, shape, s)), x, 2, s), expected);
    }

    @Property(seed = "3", tries = 200)
    void obeysDetailedBalance(
            @ForAll @IntRange(max = 5) int kind,
            @ForAll @DoubleRange(min = 0.01, max = 12) double omega,
            @ForAll @DoubleRange(min = 0.01, max = 20) double beta) {
        SpectralDensity j = bath(kind, 0.7, 1);

        assertRelativelyClose(j.powerSpectrum(-omega, beta), exp(-beta * omega) * j.powerSpectrum(omega, beta), 1e-13);
    }

    @Property(seed = "4", tries = 60)
    void theRealPartOfTheKernelIsSigmaAndItsKramersKronigTransform(
            @ForAll @IntRange(max = 5) int kind,
            @ForAll @DoubleRange(min = 0.5, max = 3) double shape,
            @ForAll @DoubleRange(min = -6, max = 6) double omega) {
        SpectralDensity j = bath(kind, shape, 1);
        Complex kernel = j.memoryKernelTransform(omega);
        Integral transform = SingularIntegrals.kramersKronigReal(w -> PI * j.value(w), omega);

        assertThat(kernel).isEqualTo(Complex.ofCartesian(WeakCoupling.of(j).sigma(omega), PI * j.value(omega)));
        Baths.assertNear(kernel.getReal(), transform.requireConverged().value(), 1e-9 * (1 + kernel.abs()));
    }

    @Property(seed = "5", tries = 60)
    void thePrimesAreDerivatives(
            @ForAll @IntRange(max = 3) int kind,
            @ForAll @DoubleRange(min = 0.7, max = 3) double shape,
            @ForAll @DoubleRange(min = 0.3, max = 6) double b) {
        WeakCoupling coupling = WeakCoupling.of(bath(kind, shape, 1));
        double h = 1e-5;
        double sigmaSlope = (coupling.sigma(b + h) - coupling.sigma(b - h)) / (2 * h);
        double deltaSlope = (coupling.delta(b + h, 2) - coupling.delta(b - h, 2)) / (2 * h);

        Baths.assertNear(coupling.sigmaPrime(b), sigmaSlope, 1e-7 * (1 + abs(sigmaSlope)));
        Baths.assertNear(coupling.deltaPrime(b, 2), deltaSlope, 1e-7 * (1 + abs(deltaSlope)));
    }
}
