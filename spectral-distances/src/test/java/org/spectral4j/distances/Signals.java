package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectral4j.distances.model.TimeDomain.CONTINUOUS;

import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.spectral4j.distances.model.RationalModel;
import org.spectral4j.distances.model.Roots;
import org.spectral4j.testkit.ReferenceTable;

/** Signals for tests, and the independent values that were computed from them. */
public final class Signals {
    private Signals() {}

    public static double[] sample(int length, IntToDoubleFunction signal) {
        return IntStream.range(0, length).mapToDouble(signal).toArray();
    }

    /** Two tones in a noise that any language can reproduce to the bit. */
    public static double[] twoTones(int length, double first, double second) {
        return sample(
                length,
                t -> Math.sin(first * t) + 0.5 * Math.sin(second * t + 1) + ((double) t * t * Math.sqrt(2) % 1 - 0.5));
    }

    /** The first signal of the reference tables, or its start. */
    public static double[] low(int length) {
        return twoTones(length, 0.3, 1.1);
    }

    /** The second signal of the reference tables, or its start. */
    public static double[] high(int length) {
        return twoTones(length, 0.5, 2.0);
    }

    public static double[] noise(int length, long seed) {
        Random random = new Random(seed);
        return sample(length, t -> random.nextGaussian());
    }

    public static double[] expected(String table, String name) {
        double[] values = ReferenceTable.load(table + ".csv").rows().stream()
                .filter(row -> row.text("case").equals(name))
                .mapToDouble(row -> row.number("value"))
                .toArray();
        assertThat(values).as(name).isNotEmpty();
        return values;
    }

    /** A continuous AR model with one resonance. */
    public static RationalModel resonance(double damping, double frequency) {
        Complex pole = Complex.ofCartesian(-damping, frequency);
        return RationalModel.ar(Roots.of(CONTINUOUS, pole, pole.conj()));
    }
}
