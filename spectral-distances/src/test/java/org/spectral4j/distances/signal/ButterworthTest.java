package org.spectral4j.distances.signal;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.spectral4j.distances.Signals;
import org.spectral4j.testkit.Serialization;

class ButterworthTest {
    @Test
    void matchesScipy() {
        Butterworth band = Serialization.roundTrip(Butterworth.bandPass(100, 300, 2000));

        assertClose(Butterworth.lowPass(0.2, 2).apply(Signals.low(12)), Signals.expected("signals", "low-pass"), 1e-14);
        assertClose(band.apply(Signals.low(12)), Signals.expected("signals", "band-pass"), 1e-14);
        assertClose(band.model().denominator(DISCRETE), Signals.expected("signals", "band-pass denominator"), 1e-14);
    }

    @Property(seed = "14", tries = 50)
    void halvesThePowerAtItsEdges(
            @ForAll @DoubleRange(min = 0.01, max = 0.2) double low,
            @ForAll @DoubleRange(min = 0.22, max = 0.49) double high) {
        assertRelativelyClose(powerGain(Butterworth.lowPass(low, 1), low), 0.5, 1e-10);
        assertRelativelyClose(powerGain(Butterworth.bandPass(low, high, 1), low), 0.5, 1e-10);
        assertRelativelyClose(powerGain(Butterworth.bandPass(low, high, 1), high), 0.5, 1e-10);
    }

    private static double powerGain(Butterworth filter, double frequency) {
        double sine = filter.apply(Signals.sample(2000, t -> Math.sin(2 * Math.PI * frequency * t)))[1999];
        double cosine = filter.apply(Signals.sample(2000, t -> Math.cos(2 * Math.PI * frequency * t)))[1999];
        return sine * sine + cosine * cosine;
    }

    @Test
    void refusesEdgesOutsideTheBand() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Butterworth.lowPass(0.5, 1))
                .withMessageContaining("cutoff");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Butterworth.bandPass(0.3, 0.2, 1))
                .withMessageContaining("high");
    }
}
