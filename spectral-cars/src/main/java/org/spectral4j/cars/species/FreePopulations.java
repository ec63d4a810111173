package org.spectral4j.cars.species;

import static org.spectral4j.cars.species.NitrogenLevels.MAX_VIBRATION;

import java.util.Arrays;
import org.spectral4j.core.internal.Checks;

/** Completes a user's list of N₂ vibrational populations, or of their differences, to one for every v. */
final class FreePopulations {
    private FreePopulations() {}

    static double[] fromPopulations(double[] listed, VibrationalClosure closure) {
        int count = checkCount("populations", listed.length, closure);
        double[] all = Arrays.copyOf(Checks.nonNegative("populations", listed), MAX_VIBRATION + 1);
        if (extrapolates("populations", listed, closure, 1)) {
            double ratio = listed[count - 1] / listed[count - 2];
            extend(all, count - 1, -Math.log(ratio) / gap(count - 2));
        }
        return checked(all);
    }

    static double[] fromDifferences(double[] differences, VibrationalClosure closure) {
        int count = checkCount("differences", differences.length, closure);
        Checks.finite("differences", differences);
        double[] all = new double[MAX_VIBRATION + 1];
        // At an infinite temperature the differences are in the ratio of the gaps.
        double hottestRatio = gap(count - 1) / gap(Math.max(0, count - 2));
        if (extrapolates("differences", differences, closure, hottestRatio)) {
            double beta = betaOf(differences[count - 1] / differences[count - 2], gap(count - 2), gap(count - 1));
            all[count] = differences[count - 1] / Math.expm1(beta * gap(count - 1));
            extend(all, count, beta);
        }
        for (int v = count - 1; v >= 0; v--) {
            all[v] = all[v + 1] + differences[v];
        }
        return checked(all);
    }

    private static int checkCount(String name, int count, VibrationalClosure closure) {
        int least = switch (closure) {
            case ZERO -> 1;
            case EXTRAPOLATED -> 2;
        };
        return Checks.inRange("the number of " + name, count, least, MAX_VIBRATION);
    }

    /** A last value of zero stands for 0 K, which leaves the higher levels empty. */
    private static boolean extrapolates(String name, double[] values, VibrationalClosure closure, double maxRatio) {
        int last = values.length - 1;
        if (closure == VibrationalClosure.ZERO || values[last] == 0) {
            return false;
        }
        double limit = values[last - 1] * maxRatio;
        if (!(values[last] > 0 && values[last] < limit)) {
            throw Checks.violation(
                    name + "[" + last + "]",
                    "from 0 to below " + limit + " for a temperature to be extrapolated",
                    values[last]);
        }
        return true;
    }

    /**
     * Finds the β at which three Boltzmann levels have this ratio of upper to lower difference. The ratio falls
     * steadily with β, and lies below exp(−β·lowerGap).
     */
    private static double betaOf(double ratio, double lowerGap, double upperGap) {
        double low = 0;
        double high = -Math.log(ratio) / lowerGap;
        for (double beta = high / 2; beta > low && beta < high; beta = (low + high) / 2) {
            if (-Math.expm1(-beta * upperGap) / Math.expm1(beta * lowerGap) > ratio) {
                low = beta;
            } else {
                high = beta;
            }
        }
        return high;
    }

    private static void extend(double[] populations, int last, double beta) {
        for (int v = last; v < MAX_VIBRATION; v++) {
            populations[v + 1] = populations[v] * Boltzmann.factor(beta * gap(v));
        }
    }

    private static double gap(int v) {
        return NitrogenLevels.energy(v + 1, 0) - NitrogenLevels.energy(v, 0);
    }

    /** The sum is left free: a fit near a sum of 1 must be able to look at both sides of it. */
    private static double[] checked(double[] populations) {
        for (int v = 0; v < populations.length; v++) {
            Checks.inRange("the population of v = " + v, populations[v], 0, 1);
        }
        return populations;
    }
}
