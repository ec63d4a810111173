package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;
import org.spectral4j.testkit.Serialization;

class IntensityStepsTest {
    private static final Spectrum SPECTRUM = Spectrum.of(new double[] {0, 1, 4}, new double[] {2, 6, 3});

    @Test
    void normalizationsFollowTheirFormulas() {
        assertScaled(Normalization.area(), 0, 17.5);
        assertScaled(Normalization.maximum(), 0, 6);
        assertScaled(Normalization.minMax(), 2, 4);
        assertScaled(Normalization.vector(), 0, 7);
        assertScaled(Normalization.standardNormalVariate(), 11.0 / 3, Math.sqrt(13.0 / 3));
        assertScaled(Normalization.none(), 0, 1);
    }

    private static void assertScaled(Normalization step, double offset, double scale) {
        assertClose(
                step.apply(SPECTRUM).y(),
                Arrays.stream(SPECTRUM.y()).map(y -> (y - offset) / scale).toArray(),
                1e-15);
    }

    @Test
    void noSpectrumIsTurnedUpsideDown() {
        assertThat(Normalization.area().apply(Samples.of(-1, -3)).y()).containsExactly(-0.5, -1.5);
        assertThat(Normalization.maximum().apply(Samples.of(-2, -4)).y()).containsExactly(-1, -2);
    }

    @Test
    void aFlatSpectrumHasNoRangeOrDeviation() {
        Spectrum flat = Samples.of(0.1, 0.1, 0.1);
        assertThat(Normalization.minMax().apply(flat).y()).containsOnly(0);
        assertThat(Normalization.standardNormalVariate().apply(flat).y()).containsOnly(0);
    }

    @Test
    void errorsShareTheFactorAndScaleAndAreFiniteAtZero() {
        Spectrum counts = Spectrum.of(new double[] {0, 100, 200, 300, 400}, new double[] {9, 0, -4, 100, 25});
        CorrectedSpectrum result =
                Serialization.roundTrip(RamanCorrection.ofKelvin(300, 532).correct(counts));
        double[] y = result.spectrum().y();
        assertThat(100 * (y[1] + y[2] + y[3] + y[4] / 2)).isCloseTo(1, within(1e-15));
        assertClose(result.uncertainties(), new double[] {0, 0, -y[2] / 2, y[3] / 10, y[4] / 5}, 1e-17);
        assertThat(RamanCorrection.ofKelvin(300, 532)
                        .correct(SpectrumBatch.of(List.of(counts)))
                        .get(0)
                        .uncertainties())
                .containsExactly(result.uncertainties());
    }

    /**
     * Stokes and anti-Stokes light of one mode stand as exp(hcν/kT)·((ν₀ − ν)/(ν₀ + ν))⁴, with hc/k = 1.438776877 cm·K.
     */
    @Test
    void bothSidesOfOneModeAreEqualAfterCorrection() {
        double ratio = Math.exp(1.438776877 * 500 / 300) * Math.pow(19_500.0 / 20_500, 4);
        Spectrum mode = Spectrum.of(new double[] {-500, 500}, new double[] {1, ratio});
        Spectrum corrected = RamanCorrection.ofKelvin(300, 500).apply(mode);
        assertRelativelyClose(corrected.y(0), corrected.y(1), 1e-8);
    }

    @Test
    void hehlenDividesByTheDensity() {
        RamanCorrection silica = RamanCorrection.ofKelvin(300, 532)
                .withEquation(RamanCorrection.Equation.HEHLEN)
                .withNormalization(Normalization.none());
        assertRelativelyClose(
                silica.withDensity(1105).apply(SPECTRUM).y(2),
                2 * silica.apply(SPECTRUM).y(2),
                1e-15);
    }

    @Test
    void refusesImpossibleConditions() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RamanCorrection.ofCelsius(-300, 532))
                .withMessage("celsius must be above -273.15, was -300.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        RamanCorrection.ofKelvin(1, 532).apply(Spectrum.of(new double[] {-900}, new double[] {1})))
                .withMessage("the anti-Stokes correction at -900.0 cm⁻¹ and 1.0 K overflows");
    }
}
