package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.distances.model.ModelFit;
import org.spectral4j.distances.model.RationalModel;
import org.spectral4j.distances.model.RootWeights;
import org.spectral4j.distances.signal.Butterworth;
import org.spectral4j.distances.transport.Divergence;
import org.spectral4j.distances.transport.ExactTransport;
import org.spectral4j.distances.transport.Sinkhorn;
import org.spectral4j.testkit.Serialization;

class ModelGradientTest {
    static Stream<Distance<RationalModel>> innerDistances() {
        TransportRootDistance transport =
                TransportRootDistance.defaults().withSolver(Sinkhorn.of(0.01).withTolerance(1e-13));
        EuclideanRootDistance euclidean = EuclideanRootDistance.defaults();
        return Stream.of(
                transport,
                transport.withRegularization(0.5).withOrder(1),
                transport.withDomain(DISCRETE).withOrder(3),
                transport.withWeights(RootWeights.unit()),
                transport.withDivergence(Divergence.kl(1)),
                transport.withDivergence(Divergence.totalVariation(0.3)).withWeights(RootWeights.residue()),
                euclidean,
                euclidean.withDomain(DISCRETE).withPairing(RootPairing.BY_ASSIGNMENT),
                euclidean.withWeights(RootWeights.simplexResidue()).withOrder(1.5),
                euclidean.withWeights(RootWeights.residue()),
                CoefficientDistance.defaults().withDomain(DISCRETE),
                CoefficientDistance.defaults());
    }

    @ParameterizedTest
    @MethodSource("innerDistances")
    void matchesCentralDifferencesInEverySample(Distance<RationalModel> inner) {
        double[] growing = Signals.sample(30, t -> Math.exp(0.1 * t) * Signals.low(30)[t]);

        assertEverySample(ModelDistance.of(ModelFit.leastSquares(4), inner), Signals.low(40));
        assertEverySample(ModelDistance.of(ModelFit.leastSquares(4), inner), Signals.low(8));
        // This model has mirrored poles and, being of odd order, a real one.
        assertEverySample(ModelDistance.of(ModelFit.leastSquares(5), inner), growing);
    }

    private static void assertEverySample(ModelDistance distance, double[] signal) {
        double[] reference = Signals.high(200);
        DistanceGradient result = distance.gradient(signal, reference);
        double[] differences = Signals.sample(
                signal.length,
                i -> slope(distance, signal, reference, Signals.sample(signal.length, j -> i == j ? 1 : 0), 1e-6));

        assertRelativelyClose(result.value(), distance.between(signal, reference), 1e-12);
        assertClose(result.gradient(), differences, 1e-6 * MathArrays.safeNorm(differences));
    }

    private static double slope(
            ModelDistance distance, double[] signal, double[] reference, double[] direction, double h) {
        double[] step = MathArrays.scale(h, direction);
        Precomputed<double[]> from = distance.precompute(reference);
        return (from.distanceTo(MathArrays.ebeAdd(signal, step))
                        - from.distanceTo(MathArrays.ebeSubtract(signal, step)))
                / (2 * h);
    }

    @Test
    void matchesADirectionalDifferenceOnALongSignal() {
        double[] signal = Butterworth.bandPass(0.1, 0.3, 2).apply(Signals.noise(100_000, 1));
        double[] reference = Butterworth.bandPass(0.1, 0.2, 2).apply(Signals.noise(100_000, 2));
        double[] direction = Signals.noise(100_000, 3);
        ModelFit fit = ModelFit.leastSquares(10);
        ModelDistance distance = ModelDistance.of(fit, TransportRootDistance.defaults());

        double[] gradient = Serialization.roundTrip(distance.gradient(signal, fit.fit(reference)))
                .gradient();

        assertThat(distance.gradient(signal, reference).gradient()).isEqualTo(gradient);
        assertRelativelyClose(
                MathArrays.linearCombination(gradient, direction),
                slope(distance, signal, reference, direction, 1e-5),
                1e-4);
    }

    @Test
    void holdsOnTheIllConditionedRoute() {
        double[] noise = Signals.noise(300, 4);
        double[] signal = Signals.sample(300, t -> 1e5 * Math.sin(0.4 * t) + noise[t]);
        double[] direction = Signals.noise(300, 5);
        ModelDistance distance = ModelDistance.of(
                ModelFit.leastSquares(5), CoefficientDistance.defaults().withDomain(DISCRETE));

        double[] gradient = distance.gradient(signal, Signals.high(200)).gradient();

        assertRelativelyClose(
                MathArrays.linearCombination(gradient, direction),
                slope(distance, signal, Signals.high(200), direction, 1e-3),
                1e-5);
    }

    @Test
    void saysWhereThereIsNoGradient() {
        ModelFit fit = ModelFit.leastSquares(4);
        TransportRootDistance transport = TransportRootDistance.defaults();
        Stream.of(
                        ModelDistance.of(ModelFit.totalLeastSquares(4), transport),
                        ModelDistance.of(fit, KernelRootDistance.defaults()),
                        ModelDistance.of(fit, transport.withTransform(z -> z)),
                        ModelDistance.of(
                                fit,
                                transport.withWeights(
                                        roots -> RootWeights.unit().of(roots))),
                        ModelDistance.of(fit, transport.withSolver(ExactTransport.defaults())),
                        ModelDistance.of(
                                fit,
                                CoefficientDistance.defaults()
                                        .withDomain(DISCRETE)
                                        .withInnerDistance(MathArrays::distance1)))
                .forEach(distance -> assertThatExceptionOfType(UnsupportedOperationException.class)
                        .isThrownBy(() -> distance.gradient(Signals.low(50), Signals.high(50)))
                        .withMessageContaining("no gradient for"));
    }
}
