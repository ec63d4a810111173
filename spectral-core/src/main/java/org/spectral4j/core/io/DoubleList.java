package org.spectral4j.core.io;

import java.util.Arrays;

/**
 * A growing list of doubles, in small chunks that can be let go one by one as the spectra are built. A list that
 * repeats itself holds one period and a constant chunk one value, so the axis and coordinates of a long-form map take
 * next to no room.
 */
final class DoubleList {
    private static final int SHIFT = 7;
    private static final int CHUNK = 1 << SHIFT;
    private static final int CHUNK_OVERHEAD = 3;
    private static final double[] NONE = {};

    private double[][] chunks = {new double[2]};
    private int size;
    private int stored;
    private int released;
    private long footprint;

    /** While {@code size > stored}, the values repeat the stored ones. One break of that ends it for good. */
    private boolean mayRepeat = true;

    int size() {
        return size;
    }

    /** The memory held, in doubles. */
    long footprint() {
        return footprint;
    }

    double get(int index) {
        int i = index < stored ? index : index % stored;
        double[] chunk = chunks[i >> SHIFT];
        return chunk[chunk.length == 1 ? 0 : i & (CHUNK - 1)];
    }

    void add(double value) {
        if (mayRepeat && size > 0 && same(value, get(size))) {
            size++;
            return;
        }
        if (size > stored) {
            mayRepeat = false;
            for (int period = stored; stored < size; ) {
                store(get(stored - period));
            }
        }
        store(value);
        size++;
    }

    private void store(double value) {
        int index = stored >> SHIFT;
        int offset = stored & (CHUNK - 1);
        if (offset == 0 && index > 0) {
            startChunk(index);
        } else if (offset == chunks[index].length) {
            footprint += offset;
            chunks[index] = Arrays.copyOf(chunks[index], 2 * offset);
        }
        chunks[index][offset] = value;
        stored++;
    }

    private void startChunk(int index) {
        if (index == chunks.length) {
            chunks = Arrays.copyOf(chunks, 2 * index);
        }
        double[] full = chunks[index - 1];
        int equal = 1;
        while (equal < CHUNK && same(full[equal], full[0])) {
            equal++;
        }
        boolean constant = equal == CHUNK;
        chunks[index - 1] = constant ? new double[] {full[0]} : full;
        chunks[index] = constant ? full : new double[CHUNK];
        footprint += CHUNK_OVERHEAD + (constant ? 1 : CHUNK);
    }

    static boolean same(double a, double b) {
        return Double.doubleToLongBits(a) == Double.doubleToLongBits(b);
    }

    double[] toArray() {
        double[] values = new double[size];
        Arrays.setAll(values, this::get);
        return values;
    }

    /** Lets go of the values before an index, which must not be read again. */
    void releaseBefore(int index) {
        if (size == stored) {
            for (; released < index >> SHIFT; released++) {
                chunks[released] = NONE;
            }
        }
    }
}
