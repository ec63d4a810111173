package org.spectral4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

/** Comparisons of doubles that fail on NaN, and stay quick on long arrays where AssertJ's take seconds. */
public final class Closeness {
    private Closeness() {}

    public static void assertClose(double[] actual, double[] expected, double absoluteTolerance) {
        assertThat(actual).hasSameSizeAs(expected);
        for (int i = 0; i < actual.length; i++) {
            if (!(Math.abs(actual[i] - expected[i]) <= absoluteTolerance)) {
                fail("[%d] is %s, not within %s of %s", i, actual[i], absoluteTolerance, expected[i]);
            }
        }
    }

    public static void assertRelativelyClose(double actual, double expected, double relativeTolerance) {
        if (!(Math.abs(actual - expected) <= relativeTolerance * Math.abs(expected))) {
            fail("%s is not within %s, relative, of %s", actual, relativeTolerance, expected);
        }
    }
}
