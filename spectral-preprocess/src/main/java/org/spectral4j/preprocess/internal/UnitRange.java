package org.spectral4j.preprocess.internal;

/**
 * Maps values onto [−1, 1] and back. A method that works there gives a constant back exactly, neither overflows nor
 * underflows, and has errors relative to the range of the values instead of their size.
 *
 * @param center the middle of the range
 * @param radius half of the range, or 1 for a constant
 */
public record UnitRange(double center, double radius) {
    /** The range of all values. */
    public static UnitRange of(double[] values) {
        double min = values[0];
        double max = values[0];
        // A new extreme is rare, so the branches beat Math.min and its care for NaN and signed zeros.
        for (double value : values) {
            if (value < min) {
                min = value;
            } else if (value > max) {
                max = value;
            }
        }
        double radius = max / 2 - min / 2;
        return radius > 0 ? new UnitRange(min + radius, radius) : new UnitRange(min, 1);
    }

    /** Overwrites each value of weight zero, which could be anything, by one that counts, and takes the range. */
    public static UnitRange ofWeighted(double[] values, double[] weights) {
        int counted = 0;
        while (weights[counted] == 0) {
            counted++;
        }
        for (int i = 0; i < values.length; i++) {
            if (weights[i] == 0) {
                values[i] = values[counted];
            }
        }
        return of(values);
    }

    /** Maps the values in place, and returns them. */
    public double[] reduce(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = (values[i] - center) / radius;
        }
        return values;
    }

    /** Undoes {@link #reduce} in place, and returns the values. */
    public double[] restore(double[] values) {
        for (int i = 0; i < values.length; i++) {
            values[i] = center + radius * values[i];
        }
        return values;
    }
}
