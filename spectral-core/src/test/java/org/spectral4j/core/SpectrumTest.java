package org.spectral4j.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.internal.Checks;
import org.spectral4j.testkit.Serialization;

class SpectrumTest {
    @Property(seed = "1")
    void sortsStablyByX(@ForAll @Size(min = 1, max = 60) List<@IntRange(min = -9, max = 9) Integer> positions) {
        double[] x = positions.stream().mapToDouble(i -> i).toArray();
        double[] indices = IntStream.range(0, x.length).asDoubleStream().toArray();
        double[] expected = IntStream.range(0, x.length)
                .boxed()
                .sorted(Comparator.comparing(positions::get))
                .mapToDouble(i -> i)
                .toArray();

        Spectrum spectrum = Spectrum.of(x, indices);

        assertThat(spectrum.x()).isSorted().containsExactlyInAnyOrder(x);
        assertThat(spectrum.y()).containsExactly(expected);
    }

    @Test
    void copiesArraysInAndOut() {
        double[] x = {1, 2};
        double[] y = {3, 4};
        Spectrum spectrum = Spectrum.of(x, y);
        Spectrum other = spectrum.withY(y);
        x[0] = 0;
        y[0] = 0;
        spectrum.x()[1] = 0;
        spectrum.y()[1] = 0;

        assertThat(spectrum)
                .isEqualTo(Spectrum.of(new double[] {1, 2}, new double[] {3, 4}))
                .isEqualTo(other);
    }

    @Test
    void namesTheBadValueAtItsGivenPlace() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spectrum.of(new double[] {3, 2, 1}, new double[] {Double.NaN, 0, 0}))
                .withMessage("y[0] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spectrum.of(new double[] {1, 1 / 0.0}, new double[2]))
                .withMessage("x[1] is Infinity");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spectrum.of(new double[2], new double[3]))
                .withMessage("y must have the length of x, 2, but has 3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spectrum.of(new double[0], new double[0]))
                .withMessage("x must not be empty");
    }

    @Test
    void mergesEqualPositionsAtTheirMean() {
        Spectrum spectrum = Spectrum.of(new double[] {2, 0.0, 2, -0.0, 5}, new double[] {1e308, 1, 1e308, 2, 7});

        assertThatIllegalArgumentException()
                .isThrownBy(() -> Checks.distinctX("resampling", spectrum))
                .withMessageContainingAll("resampling", "0.0 occurs more than once", "mergeEqualX()");
        assertThat(spectrum.hasSameX(spectrum.mergeEqualX())).isFalse();
        assertThat(spectrum.hasSameX(Spectrum.of(spectrum.x(), new double[5]))).isTrue();
        assertThat(spectrum.mergeEqualX())
                .isEqualTo(Spectrum.of(new double[] {0, 2, 5}, new double[] {1.5, 1e308, 7}))
                .matches(Spectrum::hasDistinctX);
    }

    @Test
    void survivesSerialization() {
        Spectrum spectrum = Spectrum.of(new double[] {2, 1}, new double[] {3, 4});

        assertThat(Serialization.roundTrip(spectrum)).isEqualTo(spectrum).hasSameHashCodeAs(spectrum);
    }
}
