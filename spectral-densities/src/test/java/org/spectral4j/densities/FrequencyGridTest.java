package org.spectral4j.densities;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.core.RealFunction;

class FrequencyGridTest {
    private static final double INF = Baths.INF;
    private static final SpectralDensity OHMIC = SpectralDensity.ohmic(1).withExponentialCutoff(1);

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1e-3, 2.2e-16, 1e-100})
    void findsWhereJHasFallenToAShareOfItsPeak(double share) {
        double debye = 2 * (1 + sqrt(1 - share * share)) / share;
        assertRelativelyClose(SpectralDensity.debye(0.5, 2).frequencyCutoff(share), debye, 1e-12);
        for (SpectralDensity j : List.of(OHMIC, Baths.opaque(OHMIC))) {
            double cutoff = j.frequencyCutoff(share);
            assertThat(cutoff).isGreaterThan(1);
            assertRelativelyClose(cutoff * exp(1 - cutoff), share, 1e-12);
        }
    }

    @Test
    void takesTheLastFallAndHardEdges() {
        SpectralDensity twoPeaks = OHMIC.plus(SpectralDensity.lorentzian(1e-3, 50, 1e-3));

        assertThat(twoPeaks.frequencyCutoff(0.01)).isBetween(50.0, 50.001);
        assertThat(twoPeaks.frequencyCutoff(0.02)).isBetween(6.0, 7.0);
        assertThat(SpectralDensity.ohmic(1).withHardCutoff(4).frequencyCutoff(1e-6))
                .isEqualTo(4);
        assertThat(SpectralDensity.of(w -> w <= 4 ? w : 0).frequencyCutoff(1e-6))
                .isEqualTo(4);
    }

    @Test
    void isInfiniteIfJNeverFalls() {
        assertThat(SpectralDensity.ohmic(1).frequencyCutoff(0.1)).isEqualTo(INF);
        assertThat(SpectralDensity.of(Math::tanh).frequencyCutoff(0.1)).isEqualTo(INF);
        assertThat(SpectralDensity.ohmic(1).frequencyStep(0.1)).isEqualTo(INF);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-12, 2.2e-16})
    void followsTheCurvatureAtSmallTolerances(double share) {
        // The gap is h²|J″|/8: J″(0) = −2 for the Ohmic bath, and J″ = −8J/Γ² on a narrow peak.
        assertRelativelyClose(OHMIC.frequencyStep(share), sqrt(4 * share / Math.E), 1e-3);
        assertRelativelyClose(SpectralDensity.lorentzian(1, 2, 2e-4).frequencyStep(share), 2e-4 * sqrt(share), 1e-3);
        // A chord of √ω from the origin misses by √h/4.
        assertRelativelyClose(
                SpectralDensity.power(1, 0.5).withHardCutoff(1).frequencyStep(share), 16 * share * share, 1e-3);
    }

    @ParameterizedTest
    @CsvSource({"1e-2, 1e-12", "1e-4, 1", "1e-3, 1e12"})
    void givesAStepThatJustMeetsTheTolerance(double share, double s) {
        RealFunction shape = w -> pow(w, 3) * exp(-w * w) + 0.02 * w / (1 + 25 * pow(w - 3, 2));
        double peak = IntStream.range(0, 20_000)
                .mapToDouble(i -> shape.value(1e-4 * i))
                .max()
                .orElseThrow();
        double step = SpectralDensity.of(w -> shape.value(w / s)).frequencyStep(share) / s;

        double worst = 0;
        for (double left = 0; left < 5; left += 1e-3) {
            for (double part = 0.3; part < 0.7; part += 0.02) {
                double chord = (1 - part) * shape.value(left) + part * shape.value(left + step);
                worst = Math.max(worst, abs(shape.value(left + part * step) - chord));
            }
        }
        assertRelativelyClose(worst, share * peak, 1e-3);
    }

    @Test
    void looksOnlyInsideTheSupport() {
        SpectralDensity line = SpectralDensity.ohmic(1).withHardCutoff(4);

        assertThat(line.frequencyStep(1e-6)).isEqualTo(4);
        assertThat(line.frequencyStep(1e-16)).isEqualTo(4);
        assertRelativelyClose(SpectralDensity.power(1, 2).withHardCutoff(3).frequencyStep(1e-4), 0.06, 1e-6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> line.plus(OHMIC).frequencyStep(1e-3))
                .withMessageContaining("jumps");
        assertThatIllegalArgumentException().isThrownBy(() -> line.frequencyStep(0));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectralDensity.of(w -> 1 / w).frequencyCutoff(0.1))
                .withMessageContaining("no finite peak");
    }
}
