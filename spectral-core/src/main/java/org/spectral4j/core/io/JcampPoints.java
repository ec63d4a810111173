package org.spectral4j.core.io;

import java.util.Arrays;

/** The ordinates of a JCAMP-DX block, held to the count that it declares and to the limits. */
final class JcampPoints {
    private static final int POINTS_BETWEEN_MEMORY_CHECKS = 1 << 16;

    private final Source source;
    private final int declared;
    private final long valuesBefore;
    private final DoubleList values = new DoubleList();
    private final DoubleList lines = new DoubleList();

    /** A negative count stands for none. */
    JcampPoints(Source source, int declared, long valuesBefore) {
        this.source = source;
        this.declared = declared;
        this.valuesBefore = valuesBefore;
    }

    /** Requires room for that many more points. */
    void requireRoom(int line, double count) throws SpectrumFormatException {
        if (declared >= 0 && size() + count > declared) {
            throw source.error(line, "there are more points than the " + declared + " of ##NPOINTS=");
        }
        source.requireValues(line, valuesBefore + size() + count);
    }

    void add(int line, double value) throws SpectrumFormatException {
        requireRoom(line, 1);
        if (size() % POINTS_BETWEEN_MEMORY_CHECKS == 0) {
            source.requireMemory(line, 4.0 * size());
        }
        values.add(value);
        lines.add(line);
    }

    void requireComplete(int line) throws SpectrumFormatException {
        if (size() < declared) {
            throw source.error(
                    line, "the block ends after " + size() + " of the " + declared + " points of ##NPOINTS=");
        }
    }

    int size() {
        return values.size();
    }

    int declared() {
        return declared;
    }

    int line(int index) {
        return (int) lines.get(index);
    }

    double[] scaled(double factor) {
        double[] y = new double[size()];
        Arrays.setAll(y, i -> values.get(i) * factor);
        return y;
    }
}
