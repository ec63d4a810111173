package org.spectral4j.densities;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectral4j.testkit.Threads;

class BathModesTest {
    static Complex correlation(BathModes modes, double t) {
        Complex sum = Complex.ZERO;
        for (int k = 0; k < modes.size(); k++) {
            sum = sum.add(Complex.ofCis(-modes.frequencies()[k] * t).multiply(pow(modes.couplings()[k], 2)));
        }
        return sum;
    }

    @Test
    void givesTheGaussLegendreRuleForAFlatDensity() {
        BathModes modes = BathModes.of(SpectralDensity.of(w -> 1), 3, 2);

        assertClose(modes.frequencies(), new double[] {1 - sqrt(0.6), 1, 1 + sqrt(0.6)}, 1e-14);
        assertClose(modes.couplings(), new double[] {sqrt(5) / 3, sqrt(8) / 3, sqrt(5) / 3}, 1e-14);
    }

    @ParameterizedTest
    @CsvSource({"1, 1, 1", "0.1, 40, 1e12", "0.5, 1000, 1", "3, 200, 1e-12"})
    void hasTheJacobiChainOfAHardCutPowerLaw(double s, int count, double cutoff) {
        BathModes modes = BathModes.of(SpectralDensity.power(2, s), count, cutoff);
        double[] sites = modes.chainFrequencies();
        double[] hoppings = modes.chainHoppings();

        assertRelativelyClose(modes.chainCoupling(), sqrt(2 * pow(cutoff, s + 1) / (s + 1)), 1e-13);
        assertThat(hoppings).hasSize(count - 1);
        for (int n = 0; n < count; n++) {
            double m = s + 2 * n;
            assertRelativelyClose(sites[n], cutoff / 2 * (1 + s * s / (m * (m + 2))), 1e-11);
            if (n > 0) {
                assertRelativelyClose(hoppings[n - 1], cutoff * n * (n + s) / (m * sqrt(m * m - 1)), 1e-11);
            }
        }
    }

    @Test
    void hasTheLaguerreChainOfAnExponentialCutoff() {
        BathModes modes = BathModes.of(SpectralDensity.power(1, 0.5).withExponentialCutoff(2), 100, 1e6);

        for (int n = 0; n < 99; n++) {
            assertRelativelyClose(modes.chainFrequencies()[n], 2 * (2 * n + 1.5), 1e-11);
            assertRelativelyClose(modes.chainHoppings()[n], 2 * sqrt((n + 1) * (n + 1.5)), 1e-11);
        }
    }

    @Test
    void reproducesTheCorrelationFunctionOfANarrowPeakUpToAHorizon() {
        SpectralDensity j = SpectralDensity.lorentzian(1, 2, 2e-4).plus(SpectralDensity.debye(0.1, 1));
        BathModes modes = BathModes.of(j, 80, 10);

        assertThat(modes.frequencies()).isSorted();
        for (double t : new double[] {0, 1, 15}) {
            Baths.assertNear(correlation(modes, t), j.withHardCutoff(10).correlation(t, Baths.INF), 1e-11);
        }
    }

    @Test
    void rejectsWhatHasNoModesAndStopsOnInterruption() {
        SpectralDensity ohmic = SpectralDensity.ohmic(1);

        assertThatIllegalArgumentException().isThrownBy(() -> BathModes.of(ohmic, 0, 1));
        assertThatIllegalArgumentException().isThrownBy(() -> BathModes.of(ohmic, 3, Baths.INF));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BathModes.of(ohmic, Integer.MAX_VALUE, 1))
                .withMessageContaining("MiB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BathModes.of(SpectralDensity.ohmic(0), 3, 1))
                .withMessageContaining("is zero");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BathModes.of(SpectralDensity.of(Math::sin), 3, 5))
                .withMessageContaining("non-negative");
        Threads.assertStopsOnInterruption(() -> BathModes.of(ohmic, 100, 1));
    }
}
