package org.spectral4j.distances.signal;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.Window;
import org.spectral4j.distances.Signals;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class WelchTest {
    private static void assertMatches(double[] actual, String name) {
        assertClose(actual, Signals.expected("signals", name), 1e-13);
    }

    @Test
    void matchesScipy() {
        Welch hann = Welch.defaults()
                .withSampleRate(50)
                .withWindow(Window.HANN)
                .withSegmentLength(20)
                .withOverlap(5)
                .withFftLength(27)
                .withDetrending(Detrending.MEAN);
        Welch twoSided = Welch.defaults()
                .withWindow(Window.BLACKMAN)
                .withSegmentLength(16)
                .withDetrending(Detrending.LINEAR)
                .withTwoSided(true);

        assertMatches(Welch.defaults().periodogram(Signals.low(180)).y(), "welch defaults");
        assertMatches(
                Serialization.roundTrip(hann).periodogram(Signals.low(200)).y(), "welch hann");
        assertMatches(twoSided.periodogram(Signals.low(200)).y(), "welch blackman two-sided");
        assertClose(twoSided.periodogram(Signals.low(200)).x(), Signals.sample(16, k -> (k - 8) / 16.0), 0);
    }

    @Test
    void matchesScipysSpectrogram() {
        Spectrogram spectrogram = Welch.defaults()
                .withSampleRate(4)
                .withWindow(Window.HAMMING)
                .withSegmentLength(12)
                .spectrogram(Signals.low(40));

        assertMatches(
                Arrays.stream(spectrogram.values())
                        .flatMapToDouble(Arrays::stream)
                        .toArray(),
                "spectrogram");
        assertMatches(spectrogram.times(), "spectrogram times");
        assertMatches(spectrogram.frequencies(), "spectrogram frequencies");
    }

    @Property(seed = "13", tries = 100)
    void integratesToTheMeanSquare(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 300) int length,
            @ForAll @IntRange(min = 1, max = 5) int segments) {
        double[] signal = Signals.noise(length * segments, seed);

        Spectrum density = Welch.defaults()
                .withSegmentLength(length)
                .withOverlap(0)
                .withSampleRate(7)
                .periodogram(signal);

        assertRelativelyClose(
                StatUtils.sum(density.y()) * density.x(1), StatUtils.sumSq(signal) / signal.length, 1e-13);
    }

    @Test
    void refusesSettingsThatDoNotFitTheSignal() {
        double[] signal = Signals.low(80);
        assertRefuses(Welch.defaults(), Signals.low(15), "at least 16");
        assertRefuses(Welch.defaults().withSegmentLength(81), signal, "one segment");
        assertRefuses(Welch.defaults().withOverlap(10), signal, "overlap");
        assertRefuses(Welch.defaults().withFftLength(9), signal, "fftLength");
        assertRefuses(Welch.defaults().withFftLength(Integer.MAX_VALUE), signal, "MiB");
        assertRefuses(Welch.defaults().withWindow(u -> 0), signal, "window");
        assertRefuses(Welch.defaults(), Signals.sample(80, t -> 1e200), "overflows");
        assertRefuses(Welch.defaults(), Signals.sample(80, t -> 1.0 / t), "signal[0] is Infinity");
        Threads.assertStopsOnInterruption(() -> Welch.defaults().periodogram(signal));
    }

    private static void assertRefuses(Welch welch, double[] signal, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> welch.periodogram(signal))
                .withMessageContaining(cause);
    }
}
