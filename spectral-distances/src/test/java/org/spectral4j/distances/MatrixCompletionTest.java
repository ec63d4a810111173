package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class MatrixCompletionTest {
    private static double[][] squaredDistances(double[][] points) {
        return Arrays.stream(points)
                .map(a -> Signals.sample(
                        points.length, j -> Math.pow(a[0] - points[j][0], 2) + Math.pow(a[1] - points[j][1], 2)))
                .toArray(double[][]::new);
    }

    private static double[][] planar(int count, double scale, long seed) {
        Random random = new Random(seed);
        return squaredDistances(Stream.generate(() -> Signals.sample(2, i -> scale * random.nextGaussian()))
                .limit(count)
                .toArray(double[][]::new));
    }

    private static boolean[][] mask(int count, double missing, long seed) {
        Random random = new Random(seed);
        boolean[][] known = new boolean[count][count];
        for (int cell = 0; cell < count * count; cell++) {
            known[cell / count][cell % count] = random.nextDouble() > missing;
        }
        return known;
    }

    private static double relativeError(double[][] actual, double[][] expected) {
        DMatrixRMaj exact = new DMatrixRMaj(expected);
        return NormOps_DDRM.normF(CommonOps_DDRM.subtract(new DMatrixRMaj(actual), exact, null))
                / NormOps_DDRM.normF(exact);
    }

    @ParameterizedTest
    @CsvSource({"1, 0.3, 1", "2, 0.3, 1e-40", "3, 0.3, 1e40", "4, 0.7, 1"})
    void recoversFortyPointsInAPlane(long seed, double missing, double scale) {
        double[][] exact = planar(40, scale, seed);
        boolean[][] known = mask(40, missing, seed);
        double[][] given = new double[40][];
        Arrays.setAll(given, i -> Signals.sample(40, j -> known[i][j] ? exact[i][j] : Double.NaN));

        CompletedMatrix result =
                Serialization.roundTrip(MatrixCompletion.defaults()).complete(given, known);

        assertThat(result.converged()).isTrue();
        assertThat(result.iterations()).isLessThan(400);
        assertThat(relativeError(Serialization.roundTrip(result).matrix(), exact))
                .isLessThan(1e-7);
        assertThat(relativeError(squaredDistances(result.points()), exact)).isLessThan(1e-7);
    }

    @Test
    void averagesOutNoise() {
        double[][] exact = planar(30, 1, 5);
        double[][] noisy = new double[30][];
        Arrays.setAll(
                noisy, i -> Signals.sample(30, j -> exact[i][j] * (1 + 0.01 * Signals.noise(30, 977L * i * i + i)[j])));

        CompletedMatrix result = MatrixCompletion.defaults().complete(noisy, mask(30, 0.3, 5));

        assertThat(result.converged()).isTrue();
        assertThat(relativeError(result.matrix(), exact)).isLessThan(relativeError(noisy, exact));
    }

    @Test
    void stretchesAChainStraightIfTheWeightHoldsIt() {
        int n = 8;
        double[][] line = new double[n][];
        Arrays.setAll(line, i -> Signals.sample(n, j -> (i - j) * (i - j)));
        boolean[][] neighbors = new boolean[n][n];
        IntStream.range(1, n).forEach(i -> neighbors[i][i - 1] = true);

        assertThat(relativeError(
                        MatrixCompletion.defaults()
                                .withFitWeight(50)
                                .complete(line, neighbors)
                                .matrix(),
                        line))
                .isLessThan(1e-6);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MatrixCompletion.defaults().complete(line, neighbors))
                .withMessageContaining("fitWeight 2.0 is too small");
    }

    @Test
    void handlesTheSmallestCases() {
        MatrixCompletion completion = MatrixCompletion.defaults();

        assertThat(completion.complete(new double[1][1], new boolean[1][1]).matrix())
                .isDeepEqualTo(new double[1][1]);
        assertThat(completion.complete(new double[3][3], mask(3, 0, 1)).matrix())
                .isDeepEqualTo(new double[3][3]);
        assertRelativelyClose(
                completion.complete(new double[][] {{0, 9}, {9, 0}}, mask(2, 0, 1))
                        .matrix()[0][1],
                9,
                1e-7);
    }

    @Test
    void reportsWhatGoesWrong() {
        double[][] exact = planar(10, 1, 1);
        CompletedMatrix early = MatrixCompletion.defaults().withMaxIterations(3).complete(exact, mask(10, 0.3, 1));

        assertThat(early.converged()).isFalse();
        assertThat(early.error()).isGreaterThan(1e-8);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> MatrixCompletion.defaults().complete(exact, new boolean[10][10]))
                .withMessageContaining("links point 1");
        Threads.assertStopsOnInterruption(() -> MatrixCompletion.defaults().complete(exact, mask(10, 0, 1)));
    }
}
