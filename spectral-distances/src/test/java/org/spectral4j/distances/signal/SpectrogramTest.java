package org.spectral4j.distances.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.spectral4j.distances.Signals;
import org.spectral4j.testkit.Serialization;

class SpectrogramTest {
    private static Spectrogram of(double[]... rows) {
        return Spectrogram.of(Signals.sample(rows.length, i -> i), Signals.sample(rows[0].length, i -> i), rows);
    }

    private static double[] steady(double mass) {
        return new double[] {mass / 4, mass / 4, mass / 4, mass / 4};
    }

    private static double[] click(double mass) {
        return new double[] {0, mass, 0, 0};
    }

    private static double[] rowSums(Spectrogram spectrogram) {
        return Arrays.stream(spectrogram.values()).mapToDouble(StatUtils::sum).toArray();
    }

    @Test
    void normalizesAboveAFloor() {
        Spectrogram spectrogram = of(new double[] {0, 1, Math.exp(2), Math.exp(3), Math.exp(7)});

        assertClose(spectrogram.normalized(-1).values()[0], new double[] {0, 1, 3, 4, 8}, 1e-15);
        assertClose(spectrogram.normalized().values()[0], new double[] {0, 0, 0, 1, 5}, 1e-15);
        assertClose(of(new double[] {0, 0, 1}).normalized().values()[0], new double[] {0, 0, 100}, 0);
    }

    @Test
    void keepsTheHeaviestRunAndDropsAClick() {
        Spectrogram spectrogram = of(steady(0), steady(4), steady(10), steady(3), steady(2), click(9), steady(1));

        assertClose(rowSums(spectrogram.masked()), new double[] {0, 4, 10, 3, 0, 0, 0}, 0);
        assertClose(rowSums(spectrogram.masked(0.35)), new double[] {0, 4, 10, 0, 0, 0, 0}, 0);
    }

    @Test
    void keepsOneMoreRunIfItIsHeavyAndSteady() {
        Spectrogram strong = of(steady(10), steady(0), steady(4.5), steady(0), click(3), steady(5), steady(1));
        Spectrogram weak = of(steady(10), steady(0), steady(3.9));

        assertClose(rowSums(strong.masked()), new double[] {10, 0, 0, 0, 3, 5, 0}, 0);
        assertClose(rowSums(weak.masked()), new double[] {10, 0, 0}, 0);
    }

    @Test
    void keepsEverythingWhenNoRowStandsOut() {
        Spectrogram flat = of(steady(1), click(1));
        assertThat(Serialization.roundTrip(flat.masked())).isEqualTo(flat).hasSameHashCodeAs(flat);
    }

    @Test
    void refusesBadValues() {
        assertThatIllegalArgumentException().isThrownBy(() -> of(click(-1))).withMessageContaining("values[0][1]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(click(1), new double[1]))
                .withMessageContaining("values[1]");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> of(click(1)).masked(1))
                .withMessageContaining("threshold");
    }
}
