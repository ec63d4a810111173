package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.distances.model.ModelFit;
import org.spectral4j.distances.model.RationalModel;
import org.spectral4j.distances.model.RootWeights;
import org.spectral4j.distances.signal.Butterworth;
import org.spectral4j.distances.transport.ExactTransport;
import org.spectral4j.testkit.Serialization;

class ReferenceValuesTest {
    /** The values are those in the manual of SpectralDistances.jl. */
    @ParameterizedTest
    @CsvSource({"1.1, 0.0005678342162688657, 0.00035863696706223353", "2, 0.004073228552286193, 0.0011840976205946979"})
    void matchesThePublishedValuesForTwoSines(double frequency, double roots, double welch) {
        double[] x1 = Signals.sample(1001, i -> Math.sin(2 * Math.PI * i * 0.01));
        double[] x2 = Signals.sample(1001, i -> Math.sin(2 * Math.PI * frequency * i * 0.01));
        Distance<double[]> d = ModelDistance.of(
                ModelFit.leastSquares(2), TransportRootDistance.defaults().withRegularization(0.005));

        assertRelativelyClose(d.between(x1, x2), roots, 1e-9);
        assertRelativelyClose(WelchTransportDistance.ofOrder(2).between(x1, x2), welch, 1e-11);
    }

    static Stream<Case> cases() {
        return Stream.concat(
                modelCases(),
                Stream.of(
                        new Case("welch transport", WelchTransportDistance.ofOrder(1), 1e-12),
                        new Case("welch lp", WelchLpDistance.ofOrder(2), 1e-12),
                        new Case(
                                "welch lp raw",
                                WelchLpDistance.ofOrder(3)
                                        .withNormalization(false)
                                        .withMagnitude(Math::log1p),
                                1e-12),
                        new Case("histogram", HistogramTransportDistance.defaults(), 1e-12),
                        new Case("energy", EnergyDistance.defaults(), 1e-10)));
    }

    private static Stream<Case> modelCases() {
        return Stream.of(
                model("transport", TransportRootDistance.defaults(), 1e-8),
                model(
                        "transport exact order 1 discrete",
                        TransportRootDistance.defaults()
                                .withSolver(ExactTransport.defaults())
                                .withOrder(1)
                                .withDomain(DISCRETE),
                        1e-11),
                model("euclidean", EuclideanRootDistance.defaults(), 1e-11),
                model(
                        "euclidean weighted order 3",
                        EuclideanRootDistance.defaults().withOrder(3).withWeights(RootWeights.simplexResidue()),
                        1e-10),
                model("hungarian discrete", HungarianRootDistance.defaults().withDomain(DISCRETE), 1e-11),
                model("kernel", KernelRootDistance.defaults().withPrecision(3), 1e-11),
                model("coefficients discrete", CoefficientDistance.defaults().withDomain(DISCRETE), 1e-11),
                model("coefficients continuous", CoefficientDistance.defaults(), 1e-11),
                model("discretized", DiscretizedRationalDistance.defaults(), 1e-11),
                model("rational transport", RationalTransportDistance.defaults(), 1e-9),
                model("cramer", RationalCramerDistance.defaults(), 1e-9),
                model(
                        "rational transport order 2 discrete log",
                        RationalTransportDistance.defaults()
                                .withOrder(2)
                                .withDomain(DISCRETE)
                                .withInterval(0, 3)
                                .withMagnitude(Math::log1p),
                        1e-9));
    }

    private static Case model(String name, Distance<RationalModel> inner, double tolerance) {
        return new Case(name, ModelDistance.of(ModelFit.leastSquares(6), inner), tolerance);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void matchesAnIndependentValue(Case test) {
        double expected = Signals.expected("distances", test.name())[0];
        assertRelativelyClose(
                test.distance().between(Signals.low(5000), Signals.high(3000)), expected, test.tolerance());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheSameBitsPrecomputedSerializedAndInAMatrix(Case test) {
        double[] first = Signals.low(500);
        double[] second = Signals.high(300);
        Distance<double[]> distance = test.distance();
        double value = distance.between(first, second);
        double[][] matrix = PairwiseDistances.of(Serialization.roundTrip(distance))
                .matrix(List.of(first, second, Signals.low(200)));
        Precomputed<double[]> precomputed = distance.precompute(first);

        assertThat(first).containsExactly(Signals.low(500));
        Arrays.fill(first, 0);
        assertThat(matrix[0][1]).isEqualTo(value);
        assertThat(Serialization.roundTrip(precomputed).distanceTo(second)).isEqualTo(value);
        assertThat(distance.toString()).doesNotContain("@");
    }

    @Property(seed = "15", tries = 25)
    void everyDistanceIsSymmetricAndVanishesOnlyBetweenEqualSignals(@ForAll long seed) {
        double[] first = Butterworth.bandPass(0.1, 0.3, 2).apply(Signals.noise(400, seed));
        double[] second = Signals.noise(330, seed + 1);
        cases().map(Case::distance).forEach(distance -> {
            double value = distance.between(first, second);
            assertThat(value).isPositive();
            assertRelativelyClose(distance.between(second, first), value, 1e-7);
            boolean regularized = distance.toString().contains("Sinkhorn");
            assertThat((regularized ? distance.symmetric() : distance).between(first, first))
                    .isCloseTo(0, within(1e-14));
        });
    }

    record Case(String name, Distance<double[]> distance, double tolerance) {}
}
