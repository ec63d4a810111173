package org.spectral4j.core.io;

import java.util.Arrays;
import java.util.List;

/**
 * How the means of a matrix vary along one of its sides. Along the axis they are the mean spectrum, with its bands;
 * from one spectrum to the next they vary less, or without order.
 *
 * @param covariance that of each mean with the next
 */
record Profile(int length, double variance, double covariance) {
    private static final int SHORTEST_SPECTRUM = 16;

    /** The ratio of variances that the growth or decay of a series of spectra seldom reaches. */
    private static final double DOMINANCE = 10;

    /** The mean of each column. */
    static Profile across(List<Column> columns, int rows) {
        return of(columns.stream()
                .mapToDouble(column -> {
                    double sum = 0;
                    for (int row = 0; row < rows; row++) {
                        sum += present(column.get(row));
                    }
                    return sum / rows;
                })
                .toArray());
    }

    /** The mean of each row. */
    static Profile down(List<Column> columns, int rows) {
        double[] means = new double[rows];
        for (Column column : columns) {
            for (int row = 0; row < rows; row++) {
                means[row] += present(column.get(row)) / columns.size();
            }
        }
        return of(means);
    }

    private static double present(double value) {
        return Double.isNaN(value) ? 0 : value;
    }

    private static Profile of(double[] means) {
        double centre = Arrays.stream(means).average().orElse(0);
        double squares = 0;
        double products = 0;
        double last = 0;
        for (double mean : means) {
            double deviation = mean - centre;
            squares += deviation * deviation;
            products += deviation * last;
            last = deviation;
        }
        return new Profile(means.length, squares / means.length, products / means.length);
    }

    /** Whether this looks like a spectrum, and the other by comparison does not. */
    boolean dominates(Profile other) {
        return length >= SHORTEST_SPECTRUM && 2 * covariance > variance && variance > DOMINANCE * other.variance;
    }
}
