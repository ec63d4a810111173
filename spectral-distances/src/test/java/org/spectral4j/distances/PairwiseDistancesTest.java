package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.spectral4j.distances.model.ModelFit;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class PairwiseDistancesTest {
    private static final Distance<Double> BIASED = (a, b) -> Math.abs(a - b) + a * b;

    @Test
    void lambdasCombine() {
        Distance<Double> gap = (a, b) -> Math.abs(a - b);
        Distance<String> lengths = Distance.comparing(text -> (double) text.length(), BIASED.plus(gap.times(10)));

        assertThat(Serialization.roundTrip(lengths).between("ab", "abcde")).isEqualTo(3 + 10 + 30);
        assertThat(BIASED.symmetric().precompute(2.0).distanceTo(5.0)).isEqualTo(13 - (4 + 25) / 2.0);
    }

    @Test
    void fillsSquareRectangularAndNormalizedMatrices() {
        PairwiseDistances<Double> pairwise = Serialization.roundTrip(PairwiseDistances.of(BIASED));
        PairwiseDistances<Double> normalized = pairwise.withNormalization(true);

        assertThat(pairwise.matrix(List.of(1.0, 4.0))).isDeepEqualTo(new double[][] {{1, 7}, {7, 16}});
        assertThat(normalized.matrix(List.of(1.0, 4.0))).isDeepEqualTo(new double[][] {{0, -1.5}, {-1.5, 0}});
        assertThat(normalized.matrix(List.of(1.0), List.of(1.0, 4.0))).isDeepEqualTo(new double[][] {{0, -1.5}});
        assertThat(PairwiseDistances.<Double>of((a, b) -> a - b).matrix(List.of(1.0, 2.0), List.of(5.0)))
                .isDeepEqualTo(new double[][] {{-4}, {-3}});
        assertThat(pairwise.matrix(List.of())).isEmpty();
        assertThat(pairwise.matrix(List.of(1.0), List.of())).hasDimensions(1, 0);
    }

    @Test
    void preparesEachInputOnceThroughEveryCombination() {
        AtomicInteger fits = new AtomicInteger();
        ModelFit counting = signal -> {
            fits.incrementAndGet();
            return ModelFit.leastSquares(4).fit(signal);
        };
        Distance<double[]> distance = ModelDistance.of(counting, KernelRootDistance.defaults())
                .times(2)
                .plus(EnergyDistance.defaults());

        PairwiseDistances.of(distance).withNormalization(true).matrix(signals(7));

        assertThat(fits).hasValue(7);
    }

    @Test
    void blocksAndThreadCountsGiveTheSameBits() {
        List<double[]> signals = signals(12);
        PairwiseDistances<double[]> pairwise = PairwiseDistances.of(
                        ModelDistance.of(ModelFit.leastSquares(6), TransportRootDistance.defaults())
                                .plus(WelchTransportDistance.ofOrder(2)))
                .withNormalization(true);

        double[][] whole = Threads.inPool(1, () -> pairwise.matrix(signals));
        double[][] block = pairwise.matrix(signals.subList(2, 5), signals.subList(5, 12));

        assertThat(Threads.inPool(5, () -> pairwise.matrix(signals))).isDeepEqualTo(whole);
        for (int i = 0; i < block.length; i++) {
            assertThat(block[i]).containsExactly(Arrays.copyOfRange(whole[i + 2], 5, 12));
        }
    }

    @Test
    void reportsRisingProgressUpToTheTotal() {
        List<Double> inputs = IntStream.range(0, 100).mapToObj(i -> (double) i).toList();
        List<Long> counts = new ArrayList<>();

        double[][] matrix = PairwiseDistances.of(BIASED).matrix(inputs, (done, total) -> {
            assertThat(total).isEqualTo(100 + 5050);
            counts.add(done);
        });

        assertThat(counts).isSorted().doesNotHaveDuplicates().endsWith(5150L);
        for (int i = 0; i < 100; i++) {
            double row = i;
            assertClose(matrix[i], Signals.sample(100, j -> BIASED.between(row, (double) j)), 0);
        }
    }

    @Test
    void namesWhatFails() {
        PairwiseDistances<double[]> welch = PairwiseDistances.of(WelchTransportDistance.ofOrder(1));

        assertThatIllegalArgumentException()
                .isThrownBy(() -> welch.matrix(List.of(Signals.low(99), new double[99])))
                .withMessageStartingWith("input 1: ");
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        PairwiseDistances.<Double>of((a, b) -> Math.sqrt(a - b)).matrix(List.of(2.0, 1.0, 3.0)))
                .withMessageContainingAll("pair (0, 2)", "NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PairwiseDistances.of(BIASED).matrix(Collections.nCopies(200_000, 1.0)))
                .withMessageContaining("200000 × 200000");
        Threads.assertStopsOnInterruption(() -> welch.matrix(signals(3)));
    }

    private static List<double[]> signals(int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> Signals.twoTones(400 + 37 * i, 0.2 + 0.1 * i, 2))
                .toList();
    }
}
