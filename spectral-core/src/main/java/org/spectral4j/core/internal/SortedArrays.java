package org.spectral4j.core.internal;

/** Searches in ascending arrays. Unlike {@code Arrays.binarySearch}, these are defined for repeated values. */
public final class SortedArrays {
    private SortedArrays() {}

    /** The number of elements less than the value: the index of the first that is not. */
    public static int countBelow(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The number of elements less than or equal to the value, for finite elements. */
    public static int countAtMost(double[] sorted, double value) {
        return countBelow(sorted, Math.nextUp(value));
    }
}
