package org.spectral4j.densities;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.log;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WeakCouplingTest {
    private static final double INF = Baths.INF;
    private static final SpectralDensity DEBYE = SpectralDensity.debye(0.5, 2);
    private static final WeakCoupling COUPLING = WeakCoupling.of(DEBYE);

    @Test
    void keepsTheSignOfTheBohrFrequency() {
        assertThat(COUPLING.sigma(-1)).isEqualTo(COUPLING.sigma(1));
        assertThat(COUPLING.sigmaPrime(-1)).isEqualTo(-COUPLING.sigmaPrime(1));
        assertThat(COUPLING.delta(-1, 2)).isEqualTo(-COUPLING.delta(1, 2));
        assertThat(COUPLING.deltaPrime(-1, 2)).isEqualTo(COUPLING.deltaPrime(1, 2));
    }

    @Test
    void usesHbarOnlyWithBeta() {
        assertThat(COUPLING.withHbar(4).delta(1, 0.5)).isEqualTo(COUPLING.delta(1, 2));
        assertThat(COUPLING.withHbar(4).deltaPrime(1, 0.5)).isEqualTo(COUPLING.deltaPrime(1, 2));
        assertThat(COUPLING.withHbar(4).sigma(1)).isEqualTo(COUPLING.sigma(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1, 3.9999999, 4.0000001, 4.5, 1e3})
    void cutsAnOhmicBathOnEitherSideOfTheBohrFrequency(double b) {
        double logarithm = b < 1 ? Math.log1p(-2 * b / (4 + b)) : log(abs(4 - b) / (4 + b));
        for (SpectralDensity j : List.of(SpectralDensity.ohmic(1), SpectralDensity.of(w -> w))) {
            WeakCoupling cut = WeakCoupling.of(j).withCutoff(4);
            assertRelativelyClose(cut.sigma(b), 8 + b * logarithm, 1e-8);
            assertRelativelyClose(cut.sigmaPrime(b), logarithm - 8 * b / ((4 - b) * (4 + b)), b < 1 ? 1e-5 : 1e-8);
            assertRelativelyClose(cut.delta(b, INF), b * log(abs((4 - b) * (4 + b)) / (b * b)), 1e-8);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-30, 1e-7, 0.01, 2, 300, 1e6})
    void matchesDebyeAtZeroTemperature(double b) {
        // Δ = (4αω_c²/π)·b·ln(ω_c/b)/(ω_c² + b²)
        double ratio = log(2 / b) / (4 + b * b);
        double slope = ratio - 1 / (4 + b * b) - 2 * b * b * ratio / (4 + b * b);
        for (SpectralDensity j : List.of(DEBYE, Baths.opaque(DEBYE))) {
            Baths.assertNear(WeakCoupling.of(j).delta(b, INF), 8 / PI * b * ratio, 1e-10 * b / (4 + b * b));
            assertRelativelyClose(WeakCoupling.of(j).deltaPrime(b, INF), 8 / PI * slope, 1e-9);
        }
    }

    /** Δ = −2∫ Re C(t) sin(bt) dt, and C is a sum of exponentials. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-30, 1e-16, 1e-6, 1e-4, 0.3, 1.9999, 2, 2.0001, 9})
    void matchesTheResiduesOfANarrowLorentzianAndDebye(double b) {
        SpectralDensity j = SpectralDensity.lorentzian(1, 2, 2e-4).plus(DEBYE);
        ExponentialSum sum = ExponentialSum.pade(j, 1, 300);
        Complex[] amplitudes = sum.amplitudes();
        Complex[] rates = sum.rates();
        double delta = 0;
        double slope = 0;
        for (int k = 0; k < sum.size(); k++) {
            Complex below = rates[k].addImaginary(b).multiply(rates[k].subtractImaginary(b));
            delta -= 2 * b * amplitudes[k].divide(below).getReal();
            slope -= 2
                    * amplitudes[k]
                            .multiply(below.subtract(2 * b * b))
                            .divide(below.multiply(below))
                            .getReal();
        }

        Baths.assertNear(WeakCoupling.of(j).delta(b, 1), delta, 1e-8 * (b + abs(delta)));
        Baths.assertNear(WeakCoupling.of(j).deltaPrime(b, 1), slope, 1e-8 * (1 + abs(slope)));
    }

    @Test
    void followsTheLogarithmOfAWarmOhmicBathToDegenerateLevels() {
        // F = 2/β − 2ω/(βω_c) + …, and a term cω gives Δ = −2cb·ln b.
        WeakCoupling coupling = WeakCoupling.of(SpectralDensity.ohmic(1).withExponentialCutoff(2));
        double expected = coupling.deltaPrime(1e-4, 1) + 2 * log(1e-12);

        assertRelativelyClose(coupling.deltaPrime(1e-16, 1), expected, 1e-8);
        assertRelativelyClose(coupling.delta(1e-16, 1), 1e-16 * (expected - 2), 1e-8);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e-8, 1e-20, 1e-100})
    void reachesTheClassicalLimit(double beta) {
        // F = 2ω²exp(−ω²)/β, whose Hilbert transform holds Dawson's function; its value at 1 is from SciPy.
        double dawson = 0.5380795069127684;
        SpectralDensity cubic = SpectralDensity.power(1, 3).withGaussianCutoff(1);
        for (SpectralDensity j : List.of(cubic, Baths.opaque(cubic))) {
            assertRelativelyClose(beta * WeakCoupling.of(j).delta(1, beta), 2 * sqrt(PI) * (1 - 2 * dawson), 1e-9);
            assertRelativelyClose(beta * WeakCoupling.of(j).deltaPrime(1, beta), -2 * sqrt(PI), 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e4, 1e6, 1e8, 1e9})
    void stillSeesTheBathFromFarAboveIt(double b) {
        Baths.assertNear(WeakCoupling.of(Baths.opaque(DEBYE)).sigma(b), 8 / (4 + b * b), 1e-10 / b);
    }

    @Test
    void takesLimitsAtZero() {
        WeakCoupling cubic = WeakCoupling.of(SpectralDensity.power(1, 3).withExponentialCutoff(2));

        assertThat(COUPLING.sigma(0)).isEqualTo(2);
        assertThat(COUPLING.sigmaPrime(0) + COUPLING.delta(0, 1)).isZero();
        assertThat(COUPLING.deltaPrime(0, INF)).isEqualTo(INF);
        assertRelativelyClose(cubic.deltaPrime(0, INF), 8, 1e-10);
        assertRelativelyClose(cubic.deltaPrime(0, 1), cubic.deltaPrime(1e-9, 1), 1e-7);
    }

    @ParameterizedTest
    @CsvSource({"0.5, 1", "1, 1", "1.5, 1", "2, 1", "0.5, Infinity"})
    void divergesAtZeroTheWayItGrowsNearby(double exponent, double beta) {
        WeakCoupling coupling =
                WeakCoupling.of(SpectralDensity.power(1, exponent).withExponentialCutoff(2));
        double growth = coupling.deltaPrime(1e-6, beta) - coupling.deltaPrime(1e-4, beta);

        assertThat(abs(growth)).isGreaterThan(1);
        assertThat(coupling.deltaPrime(0, beta)).isEqualTo(Math.copySign(INF, growth));
    }

    @Test
    void givesInfinityOrAReasonWhereTheIntegralDiverges() {
        WeakCoupling ohmic = WeakCoupling.of(SpectralDensity.ohmic(1));

        assertThat(ohmic.sigma(1)).isEqualTo(INF);
        assertThat(ohmic.delta(-1, 1)).isEqualTo(-INF);
        assertThat(ohmic.deltaPrime(1, 1)).isEqualTo(INF);
        Baths.assertNear(ohmic.sigmaPrime(1), 0, 1e-12);
        assertThat(ohmic.withCutoff(4).sigma(4)).isEqualTo(-INF);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ohmic.withCutoff(4).sigmaPrime(Math.nextDown(4.0)))
                .withMessageContaining("J jumps at the Bohr frequency");
        assertThatIllegalArgumentException().isThrownBy(() -> ohmic.withHbar(0));
        assertThatIllegalArgumentException().isThrownBy(() -> ohmic.sigma(Double.NaN));
    }
}
