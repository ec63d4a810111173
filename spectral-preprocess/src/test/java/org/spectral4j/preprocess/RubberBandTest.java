package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.Spectrum;

class RubberBandTest {
    @Property(seed = "11", tries = 100)
    void isTheLowestChordAtEveryPoint(@ForAll long seed, @ForAll @IntRange(min = 1, max = 25) int size) {
        Random random = new Random(seed);
        // Small integers give equal x and collinear points.
        Spectrum spectrum = Spectrum.of(
                random.ints(size, 0, 15).asDoubleStream().toArray(),
                random.ints(size, 0, 6).asDoubleStream().toArray());
        double[] expected =
                Arrays.stream(spectrum.x()).map(x -> lowestChord(spectrum, x)).toArray();
        assertClose(Baseline.rubberBand().fit(spectrum).baseline().y(), expected, 1e-14);
    }

    private static double lowestChord(Spectrum points, double x) {
        double lowest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.size() && points.x(i) <= x; i++) {
            for (int j = points.size() - 1; j >= i && points.x(j) >= x; j--) {
                double slope = points.x(i) == x ? 0 : (points.y(j) - points.y(i)) / (points.x(j) - points.x(i));
                lowest = Math.min(lowest, points.y(i) + slope * (x - points.x(i)));
            }
        }
        return lowest;
    }

    @Test
    void segmentsMeetOnTheSpectrum() {
        Spectrum arch = Samples.of(0, 5, 6, 5, 2);
        assertThat(Baseline.rubberBand().withSegments(2).fit(arch).baseline().y())
                .containsExactly(0, 3, 6, 4, 2);
        assertThat(Baseline.rubberBand()
                        .withBreaks(3, 0, 1)
                        .fit(arch)
                        .baseline()
                        .y())
                .containsExactly(0, 5, 5, 5, 2);
    }

    @Test
    void refusesSegmentsThatDoNotFit() {
        Spectrum three = Samples.of(1, 2, 3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Baseline.rubberBand().withSegments(3).fit(three))
                .withMessage("segments must be below the number of points, 3, was 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Baseline.rubberBand().withBreaks(3).fit(three))
                .withMessage("a break must be from 0 to 2, was 3");
    }
}
