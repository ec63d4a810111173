package org.spectral4j.distances;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.distances.model.TimeDomain.CONTINUOUS;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.distances.model.ModelFit;
import org.spectral4j.distances.model.RationalModel;
import org.spectral4j.distances.model.TimeDomain;
import org.spectral4j.distances.signal.Butterworth;
import org.spectral4j.testkit.Threads;

class RationalDistanceTest {
    private static RationalModel lorentzian(double width) {
        return RationalModel.ar(CONTINUOUS, 1, width);
    }

    /** 1/(ω² + γ²) on [−π, π] has the quantile γ tan(θv), with θ = atan(π/γ) and v from −1 to 1. */
    @ParameterizedTest
    @CsvSource({"1, 0.3", "0.01, 5", "1e-6, 1e-3", "1e-9, 1"})
    void matchesTheClosedFormForTwoLorentzians(double first, double second) {
        double exact = Math.abs(meanFrequency(first) - meanFrequency(second));
        RationalTransportDistance distance = RationalTransportDistance.defaults();
        double byQuantiles = distance.withOrder(Math.nextUp(1.0)).between(lorentzian(first), lorentzian(second));

        assertRelativelyClose(distance.between(lorentzian(first), lorentzian(second)), exact, 1e-9);
        assertRelativelyClose(byQuantiles, exact, 1e-8);
        assertRelativelyClose(
                RationalCramerDistance.defaults().withOrder(1).between(lorentzian(first), lorentzian(second)),
                exact,
                1e-9);
    }

    private static double meanFrequency(double width) {
        return width * Math.log1p(Math.pow(Math.PI / width, 2)) / (2 * Math.atan(Math.PI / width));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-7, 1e-10})
    void resolvesPeaksThatNoGridWould(double damping) {
        RationalModel first = Signals.resonance(damping, 1);
        RationalModel second = Signals.resonance(damping, 1.5);
        // Lorentzian tails put the true values O(γ ln γ) from those of two lines, and rounding ω blurs a peak.
        double tolerance = -3 * damping * Math.log(damping) + 1e-16 / damping;

        for (TimeDomain domain : TimeDomain.values()) {
            assertRelativelyClose(
                    RationalTransportDistance.defaults()
                            .withDomain(domain)
                            .withOrder(2)
                            .between(first, second),
                    0.25,
                    tolerance);
            assertRelativelyClose(
                    RationalCramerDistance.defaults().withDomain(domain).between(first, second), 0.25, tolerance);
        }
    }

    @ParameterizedTest
    @EnumSource(TimeDomain.class)
    void treatsUndampedPolesAsLines(TimeDomain domain) {
        RationalTransportDistance distance =
                RationalTransportDistance.defaults().withDomain(domain);
        double[] first = Signals.sample(300, t -> Math.sin(0.4 * t));
        double[] second = Signals.sample(200, t -> Math.cos(0.7 * t));

        assertRelativelyClose(
                ModelDistance.of(ModelFit.totalLeastSquares(2), distance).between(first, second), 0.3, 1e-6);
        assertRelativelyClose(distance.between(lorentzian(0), Signals.resonance(0, 2)), 2, 1e-6);
        assertRelativelyClose(distance.between(Signals.resonance(0, 1e-3), Signals.resonance(0, 2)), 1.999, 1e-6);
    }

    @Test
    void convergesForModelsThatAreAlmostEqual() {
        for (double order : new double[] {1, 2}) {
            RationalTransportDistance distance =
                    RationalTransportDistance.defaults().withOrder(order);
            double near = distance.between(Signals.resonance(0.1, 1), Signals.resonance(0.1, 1 + 1e-5));
            double nearer = distance.between(Signals.resonance(0.1, 1), Signals.resonance(0.1, 1 + 1e-10));

            assertRelativelyClose(nearer, near * Math.pow(1e-5, order), 1e-3);
        }
    }

    @Test
    void takesAMagnitudeThatJumpsAndLeavesGaps() {
        // The spectra become uniform on |ω| < √(1 − γ²), that is below 0.8 and 0.6.
        RationalTransportDistance distance =
                RationalTransportDistance.defaults().withMagnitude(power -> power > 1 ? 1 : 0);

        assertRelativelyClose(distance.between(lorentzian(0.6), lorentzian(0.8)), 0.1, 1e-9);
        // Twice the gain moves the edge to √(4 − 1.44) = 1.6.
        assertRelativelyClose(distance.between(RationalModel.ar(CONTINUOUS, 0.5, 0.6), lorentzian(0.8)), 0.5, 1e-9);
        assertRelativelyClose(distance.withOrder(2).between(lorentzian(0.6), lorentzian(0.8)), 0.04 / 3, 1e-9);
    }

    @Test
    void agreesWithAFineGridForArmaModelsWithZerosOnTheAxis() {
        RationalModel first = Butterworth.bandPass(0.1, 0.3, 2).model();
        RationalModel second = Butterworth.lowPass(0.4, 2).model();
        double[] midpoints = Signals.sample(20_000, i -> (i + 0.5) / 40_000);

        double onGrid = DiscretizedRationalDistance.defaults()
                .withDomain(DISCRETE)
                .withFrequencies(midpoints)
                .between(first, second);
        double exact = RationalTransportDistance.defaults()
                .withDomain(DISCRETE)
                .withOrder(2)
                .between(first, second);

        assertRelativelyClose(4 * Math.PI * Math.PI * onGrid, exact, 1e-6);
    }

    @Test
    void takesACostMatrixOnTheGrid() {
        // The masses at ω = 0 and 1 are (2/3, 1/3) and (5/9, 4/9).
        DiscretizedRationalDistance distance =
                DiscretizedRationalDistance.defaults().withFrequencies(0, 0.5 / Math.PI);

        assertRelativelyClose(
                distance.withCost(new double[][] {{0, 9}, {1, 0}}).between(lorentzian(1), lorentzian(2)), 1, 1e-14);
        assertRelativelyClose(distance.withOrder(1).between(lorentzian(1), lorentzian(2)), 0.5 / Math.PI / 9, 1e-14);
    }

    @Test
    void refusesSpectraThatHaveNoIntegral() {
        RationalTransportDistance distance = RationalTransportDistance.defaults();
        RationalModel model = lorentzian(1);

        assertThatIllegalArgumentException()
                .isThrownBy(() -> distance.withMagnitude(Math::log).between(model, model))
                .withMessageContaining("non-negative");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> distance.withMagnitude(x -> 0).between(model, model))
                .withMessageContaining("mass");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> distance.withInterval(1, 1))
                .withMessageContaining("above");
        Threads.assertStopsOnInterruption(() -> distance.between(model, model));
    }
}
