package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;

class AxisStepsTest {
    private static final Spectrum SQUARES = Samples.of(0, 1, 4, 9, 16);
    private static final Resampling RESAMPLING = Resampling.onto(new double[] {5, 1.5, -1, 3});

    /** The PCHIP values are SciPy's; the others follow from x². */
    @ParameterizedTest
    @CsvSource({
        "LINEAR, -1, 2.5, 23",
        "PREVIOUS, 0, 1, 16",
        "QUADRATIC, 1, 2.25, 25",
        "CUBIC_SPLINE, 1, 2.25, 25",
        "AKIMA, 1, 2.25, 25",
        "PCHIP, 2, 2.21875, 24.666666666666667"
    })
    void resamplingExtendsBeyondTheEnds(Interpolation rule, double before, double between, double after) {
        Spectrum result = RESAMPLING.withInterpolation(rule).apply(SQUARES);
        assertThat(result.x()).containsExactly(-1, 1.5, 3, 5);
        assertClose(result.y(), new double[] {before, between, 9, after}, 1e-13);
    }

    @Test
    void resamplingCanHoldOrRefuse() {
        assertThat(RESAMPLING
                        .withExtrapolation(Extrapolation.HOLD)
                        .apply(SQUARES)
                        .y())
                .containsExactly(0, 2.5, 9, 16);
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> RESAMPLING.withExtrapolation(Extrapolation.REFUSE).apply(SQUARES))
                .withMessage("the new axis, from -1.0 to 5.0, reaches beyond the spectrum's, from 0.0 to 4.0");
        assertThat(Resampling.onto(SQUARES.x())
                        .withExtrapolation(Extrapolation.REFUSE)
                        .apply(SQUARES))
                .isEqualTo(SQUARES);
    }

    @Test
    void resampledSpectraMakeABatch() {
        SpectrumBatch batch = SpectrumBatch.of(RESAMPLING.apply(List.of(SQUARES, Samples.of(0, 2))));
        assertThat(batch.get(1).y()).containsExactly(-2, 3, 6, 10);
    }

    @Test
    void aShiftMovesABandToItsTruePosition() {
        double[] x = Samples.evenAxis(2401);
        Spectrum corrected =
                XAxis.correctShift(1.4).apply(Peak.gaussian(1, 522.1, 5).sample(x));
        assertClose(corrected.y(), Peak.gaussian(1, 520.7, 5).sample(x).y(), 2e-4);
    }

    @Test
    void convertsBetweenWavelengthAndShift() {
        Spectrum wavelengths = Spectrum.of(new double[] {400, 500, 625}, new double[] {1, 2, 3});
        Spectrum shifts = XAxis.toRamanShift(500).apply(wavelengths);
        assertThat(shifts).isEqualTo(Spectrum.of(new double[] {-5000, 0, 4000}, wavelengths.y()));
        assertThat(XAxis.toWavelength(500).apply(shifts)).isEqualTo(wavelengths);
    }

    @Test
    void refusesPositionsThatNoLightHas() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> XAxis.wavelength(20_000, 500))
                .withMessage("a Raman shift must be below the laser's wavenumber, 20000.0 cm⁻¹, was 20000.0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> XAxis.toRamanShift(532).apply(SQUARES))
                .withMessage("wavelength must be positive and finite, was 0.0");
    }
}
