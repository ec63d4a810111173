package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.testkit.Serialization;

class BuresDistanceTest {
    private static final BuresDistance BURES = BuresDistance.defaults();
    private static final double[][] A = {{4, 1, 0.5}, {1, 3, -1}, {0.5, -1, 2}};

    @Test
    void matchesTheTraceFormula() {
        double[][] b = {{1, 0.2, 0}, {0.2, 5, 2}, {0, 2, 1}};
        double expected = Signals.expected("distances", "bures")[0];

        assertRelativelyClose(BURES.between(A, b), expected, 1e-13);
        assertRelativelyClose(Serialization.roundTrip(BURES.precompute(b)).distanceTo(A), expected, 1e-13);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3, 1.00000001})
    void doesNotCancelForAScaledMatrix(double factor) {
        double[][] scaled = Arrays.stream(A)
                .map(row -> MathArrays.scale(factor * factor, row))
                .toArray(double[][]::new);
        assertRelativelyClose(BURES.between(A, scaled), 9 * (factor - 1) * (factor - 1), 1e-6);
    }

    @Test
    void takesSingularMatrices() {
        assertRelativelyClose(BURES.between(new double[][] {{1, 1}, {1, 1}}, new double[][] {{4, 0}, {0, 0}}), 2, 1e-7);
    }

    /** Between A and 4A the distance is tr A. */
    @ParameterizedTest
    @CsvSource({"64, 1", "80, 1", "100, 1", "40, 1e-160"})
    void takesLargeMatricesOfLowRank(int n, double unit) {
        double[][] a = new double[n][];
        Arrays.setAll(a, i -> Signals.sample(n, j -> unit * ((i % 3) * (j % 3) + (i % 3 == j % 3 ? 2 : 1))));
        double[][] b = Arrays.stream(a).map(row -> MathArrays.scale(4, row)).toArray(double[][]::new);
        double trace = Arrays.stream(Signals.sample(n, i -> a[i][i])).sum();

        assertRelativelyClose(BURES.between(a, b), trace, 1e-12);
    }

    @Test
    void refusesWhatIsNoCovariance() {
        assertRefuses(new double[][] {{1, 2}, {0, 1}}, "symmetric");
        assertRefuses(new double[][] {{1, 2}, {2, 1}}, "semidefinite");
        assertRefuses(new double[][] {{1, 2}}, "square");
        assertRefuses(new double[][] {{1}}, "length");
    }

    private static void assertRefuses(double[][] matrix, String cause) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> BURES.between(A, matrix))
                .withMessageContaining(cause);
    }
}
