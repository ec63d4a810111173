package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.distances.model.TimeDomain.CONTINUOUS;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.distances.model.Polynomials;
import org.spectral4j.distances.model.RationalModel;
import org.spectral4j.distances.model.RootWeights;
import org.spectral4j.distances.model.Roots;
import org.spectral4j.distances.transport.Divergence;
import org.spectral4j.distances.transport.ExactTransport;
import org.spectral4j.distances.transport.Ipot;
import org.spectral4j.distances.transport.Sinkhorn;

class RootDistanceTest {
    private static final RationalModel LOW = Signals.resonance(0.05, 1);
    private static final RationalModel HIGH = Signals.resonance(0.05, 1.2);
    private static final TransportRootDistance EXACT =
            TransportRootDistance.defaults().withSolver(ExactTransport.defaults());

    @Test
    void measuresTheShiftOfAResonance() {
        assertRelativelyClose(EXACT.between(LOW, HIGH), 0.04, 1e-14);
        assertRelativelyClose(TransportRootDistance.defaults().between(LOW, HIGH), 0.04, 1e-9);
        assertRelativelyClose(EXACT.withSolver(Ipot.defaults()).between(LOW, HIGH), 0.04, 1e-6);
        assertRelativelyClose(EuclideanRootDistance.defaults().withOrder(1).between(LOW, HIGH), 0.2, 1e-14);
        assertRelativelyClose(HungarianRootDistance.defaults().between(LOW, HIGH), 0.08, 1e-14);
    }

    @Test
    void addsTheDistancesOfPolesAndZeros() {
        RationalModel first = RationalModel.arma(Signals.resonance(0.1, 2).poles(), LOW.poles());
        RationalModel second = RationalModel.arma(Signals.resonance(0.4, 2).poles(), HIGH.poles());

        assertRelativelyClose(EXACT.between(first, second), 0.04 + 0.09, 1e-14);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EXACT.between(first, LOW))
                .withMessageContaining("zeros");
    }

    @Test
    void takesTheUsersTransformWeightsAndInnerDistance() {
        Transform<Complex, Complex> stretch = z -> z.multiply(3);
        RootWeights upperOnly = roots -> roots.in(CONTINUOUS).stream()
                .mapToDouble(r -> r.imag() > 0 ? 2 : 0)
                .toArray();

        assertRelativelyClose(
                EXACT.withTransform(stretch).withWeights(upperOnly).between(LOW, HIGH), 0.72, 1e-14);
        assertRelativelyClose(
                EuclideanRootDistance.defaults().withTransform(stretch).between(LOW, HIGH), 0.36, 1e-14);
        assertRelativelyClose(
                HungarianRootDistance.defaults()
                        .withTransform(stretch)
                        .withInnerDistance((a, b) -> a.subtract(b).abs())
                        .between(LOW, HIGH),
                1.2,
                1e-14);
        assertRelativelyClose(
                KernelRootDistance.defaults().withTransform(stretch).between(LOW, HIGH), 1 - Math.exp(-0.36), 1e-14);
        assertRelativelyClose(
                CoefficientDistance.defaults()
                        .withInnerDistance(MathArrays::distance1)
                        .between(LOW, HIGH),
                0.44,
                1e-14);
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        EuclideanRootDistance.defaults().withWeights(upperOnly).between(LOW, HIGH))
                .withMessageContaining("weights 0.0");
    }

    @Test
    void pairsByAssignmentWhereRootsPassEachOther() {
        RationalModel first = product(Signals.resonance(0.1, 1), Signals.resonance(1, 1.1));
        RationalModel second = product(Signals.resonance(0.1, 1.1), Signals.resonance(1, 1));
        EuclideanRootDistance sorted = EuclideanRootDistance.defaults();

        assertRelativelyClose(sorted.between(first, second), 0.81, 1e-12);
        assertRelativelyClose(sorted.withPairing(RootPairing.BY_ASSIGNMENT).between(first, second), 0.01, 1e-12);
    }

    @Test
    void aDearerDivergenceRisesTowardTheBalancedObjective() {
        RationalModel wide = product(Signals.resonance(0.05, 0.8), Signals.resonance(0.1, 1.5));
        TransportRootDistance distance = TransportRootDistance.defaults().withOrder(1);
        double[] values = Stream.of(
                        Divergence.kl(0.01),
                        Divergence.kl(1),
                        Divergence.kl(10),
                        Divergence.kl(1e6),
                        Divergence.balanced())
                .mapToDouble(price -> distance.withDivergence(price).between(LOW, wide))
                .toArray();

        assertThat(values).isSorted().doesNotHaveDuplicates();
        assertRelativelyClose(values[3], values[4], 1e-6);
        assertRelativelyClose(
                values[4], distance.transport(LOW.poles(), wide.poles()).objective(), 1e-8);
    }

    @Test
    void cheapDestructionMovesLessMassBetweenModelsOfDifferentOrders() {
        Roots first = RationalModel.ar(CONTINUOUS, 1, 0.1, 1.3).poles();
        Roots second = RationalModel.ar(
                        CONTINUOUS, Polynomials.product(new double[] {1, 0.1, 1}, new double[] {1, 0.1, 1.2}))
                .poles();
        TransportRootDistance distance = TransportRootDistance.defaults().withWeights(RootWeights.unit());
        double[] moved = DoubleStream.of(0.001, 0.01, 0.1)
                .map(rho -> distance.withDivergence(Divergence.totalVariation(rho))
                        .transport(first, second)
                        .mass())
                .toArray();

        assertThat(moved).isSorted().doesNotHaveDuplicates();
        assertThat(moved[2]).isCloseTo(1, within(1e-8));
        assertRelativelyClose(
                distance.costMatrix(first, second)[0][0], Math.pow(Math.sqrt(1.2975) - Math.sqrt(1.1975), 2), 1e-12);
    }

    @Test
    void tellsItsDomain() {
        assertThat(List.of(
                        EXACT.domain(),
                        EuclideanRootDistance.defaults().domain(),
                        HungarianRootDistance.defaults().domain(),
                        RationalTransportDistance.defaults().domain(),
                        DiscretizedRationalDistance.defaults().domain()))
                .containsOnly(CONTINUOUS);
        assertThat(KernelRootDistance.defaults().withDomain(DISCRETE).domain()).isEqualTo(DISCRETE);
        assertThat(RationalCramerDistance.defaults().withDomain(DISCRETE).domain())
                .isEqualTo(DISCRETE);
    }

    @Test
    void saysWhatItCannotDo() {
        RationalModel larger = product(LOW, HIGH);
        for (Distance<RationalModel> paired :
                List.of(EuclideanRootDistance.defaults(), HungarianRootDistance.defaults())) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> paired.between(LOW, larger))
                    .withMessageContaining("2 roots with 4");
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() ->
                        CoefficientDistance.defaults().withDomain(DISCRETE).between(LOW, larger))
                .withMessageContaining("orders 2 and 4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EXACT.withRegularization(1))
                .withMessageContaining("Sinkhorn");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EXACT.withDivergence(Divergence.kl(1)))
                .withMessageContaining("Sinkhorn");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EXACT.withOrder(0.5))
                .withMessageContaining("order");
        assertThatExceptionOfType(ConvergenceException.class)
                .isThrownBy(() -> EXACT.withSolver(Sinkhorn.of(0.01).withMaxIterations(1))
                        .between(product(LOW, Signals.resonance(1, 2)), larger));
    }

    private static RationalModel product(RationalModel a, RationalModel b) {
        return RationalModel.ar(CONTINUOUS, Polynomials.product(a.denominator(CONTINUOUS), b.denominator(CONTINUOUS)));
    }
}
