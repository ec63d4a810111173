package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.io.SpectrumFiles;
import org.spectral4j.testkit.PublicData;

/** Instrument data whose bands are only two to five points wide. */
class MeasuredSpectraTest {
    private static final int SPIKE_SPACING = 40;

    static Stream<String> files() {
        return Stream.of(
                "renishaw_single_calcite.txt",
                "witec_single_silicon_nm.txt",
                "horiba_macroram_polystyrene.txt",
                "bwtek_semicolon_decimal_comma_polystyrene.txt",
                "wasatch_enlighten_acetonitrile.csv");
    }

    private static Spectrum read(String file) throws IOException {
        return SpectrumFiles.read(PublicData.path("raman/" + file));
    }

    @ParameterizedTest
    @MethodSource("files")
    void despikingLeavesEveryBandAsItIs(String file) throws IOException {
        assertThat(Despike.defaults().clean(read(file)).replacedIndices()).isEmpty();
    }

    /** Every point gets a spike in turn, also on the bands and at the ends. */
    @ParameterizedTest
    @MethodSource("files")
    void despikingRemovesSpikesOfAFifthOfTheRange(String file) throws IOException {
        Spectrum spectrum = read(file);
        for (int width = 1; width <= 2; width++) {
            int removed = 0;
            for (int offset = 0; offset < SPIKE_SPACING; offset++) {
                removed += countRemoved(spectrum, offset, width);
            }
            assertThat((double) removed / (spectrum.size() - width + 1))
                    .as("width %d", width)
                    .isGreaterThan(0.95);
        }
    }

    /** A spike counts as removed if less than a tenth of it is left. */
    private static int countRemoved(Spectrum spectrum, int offset, int width) {
        double[] y = spectrum.y();
        double height = 0.2 * Samples.range(y);
        int[] starts = IntStream.iterate(offset, i -> i + width <= y.length, i -> i + SPIKE_SPACING)
                .toArray();
        for (int start : starts) {
            IntStream.range(start, start + width).forEach(i -> y[i] += height);
        }
        Spectrum cleaned = Despike.defaults().apply(spectrum.withY(y));
        IntPredicate restored = i -> Math.abs(cleaned.y(i) - spectrum.y(i)) < height / 10;
        return (int) Arrays.stream(starts)
                .filter(start -> IntStream.range(start, start + width).allMatch(restored))
                .count();
    }

    @ParameterizedTest
    @MethodSource("files")
    void penalizedBaselinesConvergeWithTheirDefaults(String file) throws IOException {
        Spectrum spectrum = read(file);
        assertThat(List.of(Baseline.als(), Baseline.arPls(), Baseline.drPls(), Baseline.airPls()))
                .allMatch(method -> method.fit(spectrum).converged());
    }

    /** The noise of this export is correlated, so the curve swings between the regions by ten times the range. */
    @Test
    void crossValidationReportsItsFailureOnAGlass() throws IOException {
        Baseline baseline = Baseline.gcv(Regions.of(860, 870).and(1300, 1400));
        assertThat(baseline.fit(read("glass_LS4.txt")).converged()).isFalse();
    }
}
