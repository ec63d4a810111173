package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.Spectrum;
import org.spectral4j.distances.signal.Detrending;
import org.spectral4j.distances.signal.Welch;
import org.spectral4j.testkit.Serialization;

class LineDistanceTest {
    private static Spectrum peak(double center, double[] x) {
        return Spectrum.of(
                x,
                Arrays.stream(x)
                        .map(v -> Math.exp(-Math.pow(v - center, 2) / 8))
                        .toArray());
    }

    @Property(seed = "16", tries = 100)
    void aShiftedSpectrumIsAsFarAsItsShift(
            @ForAll long seed,
            @ForAll @DoubleRange(min = 0.1, max = 50) double shift,
            @ForAll @DoubleRange(min = 1, max = 4) double order) {
        double[] x = Signals.noise(30, seed);
        double[] y = Arrays.stream(Signals.noise(30, seed + 1)).map(Math::abs).toArray();
        Spectrum shifted = Spectrum.of(Arrays.stream(x).map(v -> v + shift).toArray(), MathArrays.scale(1e300, y));

        assertRelativelyClose(
                SpectrumTransportDistance.ofOrder(order).between(Spectrum.of(x, y), shifted),
                Math.pow(shift, order),
                1e-10);
    }

    @Test
    void aDensityDoesNotDependOnItsSampling() {
        Spectrum even = peak(20, Signals.sample(2000, i -> i * 0.02));
        Spectrum uneven = peak(23, Signals.sample(2000, i -> i * i * 1e-5));
        Distance<Spectrum> distance = SpectrumTransportDistance.ofOrder(1).withDensity(true);

        assertRelativelyClose(Serialization.roundTrip(distance.precompute(even)).distanceTo(uneven), 3, 1e-6);
        assertThat(SpectrumTransportDistance.ofOrder(1).between(even, uneven)).isLessThan(2.95);
    }

    @Test
    void negativeValuesNeedAMagnitude() {
        Spectrum noisy = Spectrum.of(new double[] {1, 2}, new double[] {-0.1, 5});
        Spectrum line = Spectrum.of(new double[] {5}, new double[] {1});
        SpectrumTransportDistance distance = SpectrumTransportDistance.of(Math::cosh);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> distance.between(noisy, line))
                .withMessageContainingAll("x = 1.0", "withMagnitude");
        assertRelativelyClose(distance.withMagnitude(y -> Math.max(y, 0)).between(noisy, line), Math.cosh(3), 1e-15);
    }

    @Test
    void gridsSpanTheUnitInterval() {
        double[] first = {2, 0, 2};
        double[] second = {0, 1, 0, 0, 0};
        double[][] ring = {{0, 1, 1}, {1, 0, 1}, {1, 1, 0}};

        assertRelativelyClose(GridTransportDistance.ofOrder(2).between(first, second), 0.3125, 1e-15);
        assertRelativelyClose(GridTransportDistance.of(Math::abs).between(first, second), 0.5, 1e-15);
        assertRelativelyClose(
                GridTransportDistance.of(ring).between(new double[] {1, 1, 0}, new double[] {0, 1, 1}), 0.5, 1e-15);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> GridTransportDistance.ofOrder(1).between(first, new double[3]))
                .withMessageContaining("no mass");
    }

    @Test
    void binsSamples() {
        HistogramTransportDistance distance = HistogramTransportDistance.defaults();
        double[] sample = {0, 1, 1.5, 4};

        assertThat(distance.withBinCount(2).histogram(sample))
                .isEqualTo(Spectrum.of(new double[] {1, 3}, new double[] {3, 1}));
        assertThat(distance.withEdges(0, 1, 4).histogram(sample).y()).containsExactly(1, 3);
        assertThat(distance.withOrder(2).between(new double[] {7, 7, 7}, new double[] {4}))
                .isEqualTo(9);
        assertThat(distance.withCost(Math::exp).between(new double[] {7}, new double[] {4}))
                .isEqualTo(Math.exp(3));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> distance.withEdges(0, 3).histogram(sample))
                .withMessageContaining("was 4.0");
    }

    @Test
    void welchTransportMeasuresInNyquistFrequencies() {
        double[] first = Signals.sample(640, t -> 5 + Math.sin(2 * Math.PI * t / 8));
        double[] second = Signals.sample(999, t -> 3 * Math.sin(2 * Math.PI * t / 4));
        Welch welch = Welch.defaults().withSegmentLength(64).withDetrending(Detrending.MEAN);

        assertRelativelyClose(WelchTransportDistance.ofOrder(1).withWelch(welch).between(first, second), 0.25, 1e-12);
        assertRelativelyClose(WelchLpDistance.ofOrder(1).withWelch(welch).between(first, second), 2.0 / 33, 1e-12);
    }
}
