package org.spectral4j.core;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.internal.Checks;
import org.spectral4j.core.internal.SortedArrays;

/** Finite positions in ascending order, which any number of spectra can share. */
final class Axis implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double[] x;
    private final boolean distinct;

    private Axis(double[] x) {
        this.x = x;
        this.distinct = IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1]);
    }

    /** Sorts a copy of the positions, keeping equal ones in their order. */
    static Sorting sort(double[] positions) {
        Checks.notEmpty("x", positions.length);
        double[] given = Checks.finite("x", positions.clone());
        // Adding zero turns -0.0 into 0.0, which sorting and equality would otherwise tell apart.
        Arrays.setAll(given, i -> given[i] + 0.0);
        if (IntStream.range(1, given.length).allMatch(i -> given[i] >= given[i - 1])) {
            return new Sorting(new Axis(given), null);
        }
        double[] sorted = given.clone();
        Arrays.sort(sorted);
        return new Sorting(new Axis(sorted), places(given, sorted));
    }

    /** Finds where each given value goes, without boxing the indices for a comparator. */
    private static int[] places(double[] given, double[] sorted) {
        int[] places = new int[given.length];
        int[] taken = new int[given.length];
        for (int i = 0; i < given.length; i++) {
            int first = SortedArrays.countBelow(sorted, given[i]);
            places[i] = first + taken[first]++;
        }
        return places;
    }

    int size() {
        return x.length;
    }

    double get(int index) {
        return x[index];
    }

    double[] toArray() {
        return x.clone();
    }

    boolean isDistinct() {
        return distinct;
    }

    Axis distinct() {
        return new Axis(IntStream.range(0, x.length)
                .filter(i -> i == 0 || x[i] > x[i - 1])
                .mapToDouble(i -> x[i])
                .toArray());
    }

    /** The mean of {@code y} over each run of equal positions. */
    double[] meansOfRuns(double[] y) {
        double[] means = new double[x.length];
        int last = -1;
        int run = 0;
        for (int i = 0; i < x.length; i++) {
            if (i == 0 || x[i] > x[i - 1]) {
                last++;
                run = 0;
            }
            run++;
            // A running mean, since a sum of finite values can overflow.
            means[last] += y[i] / run - means[last] / run;
        }
        return Arrays.copyOf(means, last + 1);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Axis that && Arrays.equals(x, that.x);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(x);
    }

    @Override
    public String toString() {
        return x.length + (x.length == 1 ? " point" : " points") + " from " + x[0] + " to " + x[x.length - 1];
    }

    /** A sorted axis, and the permutation that sorted it. */
    static final class Sorting {
        private final Axis axis;
        private final int @Nullable [] places;

        private Sorting(Axis axis, int @Nullable [] places) {
            this.axis = axis;
            this.places = places;
        }

        Axis axis() {
            return axis;
        }

        /** Checks values that stand in the given order, and copies them into the sorted one. */
        double[] arrange(String name, double[] values) {
            Checks.sameLength("x", axis.size(), name, values.length);
            Checks.finite(name, values);
            if (places == null) {
                return values.clone();
            }
            double[] arranged = new double[values.length];
            for (int i = 0; i < values.length; i++) {
                arranged[places[i]] = values[i];
            }
            return arranged;
        }
    }
}
