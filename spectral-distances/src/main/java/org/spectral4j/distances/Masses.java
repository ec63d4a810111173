package org.spectral4j.distances;

import java.util.Arrays;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.spectral4j.core.RealFunction;
import org.spectral4j.core.internal.Checks;

/** Turns spectral values into masses. */
final class Masses {
    /** The default magnitude. */
    static final RealFunction UNCHANGED = value -> value;

    private Masses() {}

    /** A copy that sums to 1. */
    static double[] normalized(String name, double[] masses) {
        Checks.notEmpty(name, masses.length);
        double largest = StatUtils.max(Checks.nonNegative(name, masses));
        if (largest == 0) {
            throw new IllegalArgumentException(name + " is zero everywhere, so it has no mass to compare");
        }
        // Dividing by the largest first keeps the sum finite.
        double[] shares = Arrays.stream(masses).map(mass -> mass / largest).toArray();
        MathArrays.scaleInPlace(1 / Arrays.stream(shares).sum(), shares);
        return shares;
    }
}
