package org.spectral4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectral4j.testkit.Serialization;

class SpectrumBatchTest {
    private static final double[] X = {3, 1, 1};
    private static final double[][] ROWS = {{30, 10, 12}, {6, 2, 4}};
    private static final SpectrumBatch MAP =
            SpectrumBatch.of(X, ROWS).withCoordinates(List.of("X", "Y"), new double[][] {{0, 5}, {1, 5}});

    @Test
    void holdsEachRowAsASpectrum() {
        assertThat(MAP.toList()).containsExactly(Spectrum.of(X, ROWS[0]), Spectrum.of(X, ROWS[1]));
        assertThat(SpectrumBatch.of(MAP.toList())).isEqualTo(SpectrumBatch.of(X, ROWS));
        assertThat(SpectrumBatch.of(X, ROWS).coordinates(1)).isEmpty();
    }

    @Test
    void keepsCoordinatesWhenTheSpectraChange() {
        SpectrumBatch merged = MAP.mergeEqualX();

        assertThat(merged.get(1).y()).containsExactly(3, 6);
        assertThat(merged.coordinateNames()).containsExactly("X", "Y");
        assertThat(merged.coordinates(1)).containsExactly(1, 5);
        assertThat(MAP.withSpectra(merged.toList())).isEqualTo(merged);
    }

    @Test
    void generatesFromOneReusedArray() {
        double[] row = new double[3];
        SpectrumBatch batch = SpectrumBatch.generate(X, 2, i -> {
            Arrays.fill(row, i);
            return row;
        });

        assertThat(batch.get(0).y()).containsOnly(0);
        assertThat(batch.get(1).y()).containsOnly(1);
    }

    @Test
    void namesTheBadRow() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> SpectrumBatch.of(X, new double[][] {ROWS[0], {1, 2, Double.NaN}}))
                .withMessage("rows[1][2] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(
                        () -> SpectrumBatch.of(List.of(MAP.get(0), MAP.get(1).mergeEqualX())))
                .withMessageContainingAll("spectra[1]", "resample");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MAP.withCoordinates(List.of("t"), new double[][] {{0}, {1, 2}}))
                .withMessageContaining("coordinates[1]");
    }

    @Test
    void survivesSerialization() {
        assertThat(Serialization.roundTrip(MAP)).isEqualTo(MAP);
    }
}
