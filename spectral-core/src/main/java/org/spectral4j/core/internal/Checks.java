package org.spectral4j.core.internal;

import java.util.List;
import org.spectral4j.core.Spectrum;

/**
 * Argument checks. Each throws an {@link IllegalArgumentException} that gives the name, the rule and the value, rejects
 * NaN, and returns the argument.
 */
public final class Checks {
    private Checks() {}

    /** Builds the exception for a rule that has no check here: "{name} must be {rule}, was {value}". */
    public static IllegalArgumentException violation(String name, String rule, Object value) {
        return new IllegalArgumentException(name + " must be " + rule + ", was " + value);
    }

    /** Allows the infinities. */
    public static double notNaN(String name, double value) {
        if (Double.isNaN(value)) {
            throw violation(name, "a number", value);
        }
        return value;
    }

    /** Requires a finite value. */
    public static double finite(String name, double value) {
        if (!Double.isFinite(value)) {
            throw violation(name, "finite", value);
        }
        return value;
    }

    /** Requires every element to be finite. */
    public static double[] finite(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])) {
                throw new IllegalArgumentException(name + "[" + i + "] is " + values[i]);
            }
        }
        return values;
    }

    /** Requires 0 &lt; value &lt; ∞. */
    public static double positive(String name, double value) {
        if (!(value > 0 && value < Double.POSITIVE_INFINITY)) {
            throw violation(name, "positive and finite", value);
        }
        return value;
    }

    /** Requires 0 &lt; value ≤ ∞. */
    public static double positiveOrInfinite(String name, double value) {
        if (!(value > 0)) {
            throw violation(name, "positive", value);
        }
        return value;
    }

    /** Requires 0 ≤ value &lt; ∞. */
    public static double nonNegative(String name, double value) {
        if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
            throw violation(name, "non-negative and finite", value);
        }
        return value;
    }

    /** Requires 0 ≤ value &lt; ∞ of every element. */
    public static double[] nonNegative(String name, double[] values) {
        for (int i = 0; i < values.length; i++) {
            if (!(values[i] >= 0 && values[i] < Double.POSITIVE_INFINITY)) {
                throw violation(name + "[" + i + "]", "non-negative and finite", values[i]);
            }
        }
        return values;
    }

    /** Requires min ≤ value ≤ max. */
    public static double inRange(String name, double value, double min, double max) {
        if (!(value >= min && value <= max)) {
            throw violation(name, "from " + min + " to " + max, value);
        }
        return value;
    }

    /** Requires min ≤ value ≤ max. */
    public static int inRange(String name, int value, int min, int max) {
        if (value < min || value > max) {
            throw violation(name, "from " + min + " to " + max, value);
        }
        return value;
    }

    /** Requires min &lt; value &lt; max. */
    public static double strictlyBetween(String name, double value, double min, double max) {
        if (!(value > min && value < max)) {
            throw violation(name, "above " + min + " and below " + max, value);
        }
        return value;
    }

    /** Requires value ≥ min. */
    public static int atLeast(String name, int value, int min) {
        if (value < min) {
            throw violation(name, "at least " + min, value);
        }
        return value;
    }

    /** Requires an array or a list of this length to have an element. */
    public static void notEmpty(String name, int length) {
        if (length == 0) {
            throw new IllegalArgumentException(name + " must not be empty");
        }
    }

    /** Requires the second array or list to be as long as the first. */
    public static void sameLength(String firstName, int first, String secondName, int second) {
        if (first != second) {
            throw new IllegalArgumentException(
                    secondName + " must have the length of " + firstName + ", " + first + ", but has " + second);
        }
    }

    /** Requires finite elements, each above the one before. */
    public static double[] increasing(String name, double[] values) {
        finite(name, values);
        for (int i = 1; i < values.length; i++) {
            if (values[i] <= values[i - 1]) {
                String rule = "above " + name + "[" + (i - 1) + "] = " + values[i - 1];
                throw violation(name + "[" + i + "]", rule, values[i]);
            }
        }
        return values;
    }

    /** Requires the value to be among the choices, and returns its place there. */
    public static int indexIn(String name, String value, List<String> choices) {
        int index = choices.indexOf(value);
        if (index < 0) {
            throw violation(name, "one of " + choices, value);
        }
        return index;
    }

    /** Requires x to rise strictly, on behalf of the named operation. */
    public static Spectrum distinctX(String operation, Spectrum spectrum) {
        if (spectrum.hasDistinctX()) {
            return spectrum;
        }
        int repeat = 1;
        while (spectrum.x(repeat) > spectrum.x(repeat - 1)) {
            repeat++;
        }
        throw new IllegalArgumentException(operation + " needs distinct x values, but " + spectrum.x(repeat)
                + " occurs more than once; merge them with mergeEqualX()");
    }
}
