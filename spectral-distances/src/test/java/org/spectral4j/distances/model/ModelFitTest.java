package org.spectral4j.distances.model;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.distances.model.TimeDomain.DISCRETE;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.spectral4j.distances.Signals;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class ModelFitTest {
    private static final double[] LOUD_TONE = Signals.sample(1000, t -> Math.rint(3e7 * Math.sin(0.01 * t)));

    private static void assertFits(ModelFit fit, double[] signal, String name, double tolerance) {
        assertClose(
                Serialization.roundTrip(fit).fit(signal).denominator(DISCRETE),
                Signals.expected("signals", name),
                tolerance);
    }

    @Test
    void matchesDenseSolvers() {
        assertFits(ModelFit.leastSquares(6), Signals.low(5000), "least squares", 1e-13);
        assertFits(ModelFit.leastSquares(6), Signals.low(12), "least squares of 12 samples", 1e-12);
        assertFits(ModelFit.totalLeastSquares(4), Signals.low(5000), "total least squares", 1e-12);
    }

    /** The normal equations of this signal have a condition number of 1e16, and would give no digit. */
    @Test
    void staysAccurateWhenIllConditioned() {
        assertFits(ModelFit.leastSquares(5), LOUD_TONE, "least squares of a loud tone", 1e-7);
        assertFits(ModelFit.totalLeastSquares(5), LOUD_TONE, "total least squares of a loud tone", 1e-6);
    }

    @Property(seed = "12", tries = 100)
    void recoversADampedTone(
            @ForAll @DoubleRange(min = 0.05, max = 3) double frequency,
            @ForAll @DoubleRange(min = -0.2, max = 0.2) double damping) {
        double[] signal = Signals.sample(200, t -> Math.exp(-damping * t) * Math.sin(frequency * t));
        double[] exact = {1, -2 * Math.exp(-damping) * Math.cos(frequency), Math.exp(-2 * damping)};

        for (ModelFit fit : List.of(ModelFit.leastSquares(2).withRidge(0), ModelFit.totalLeastSquares(2))) {
            assertClose(fit.fit(signal).denominator(DISCRETE), exact, 1e-10);
        }
    }

    @Test
    void takesTheSmallestOfEquallyGoodModels() {
        double[] tone = Signals.sample(400, t -> Math.sin(0.7 * t));
        double[] faintRidge = ModelFit.leastSquares(6).withRidge(1e-9).fit(tone).denominator(DISCRETE);

        assertClose(ModelFit.totalLeastSquares(6).fit(tone).denominator(DISCRETE), faintRidge, 1e-9);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelFit.leastSquares(6).withRidge(0).fit(tone))
                .withMessageContaining("does not determine");
    }

    /** The taps of each phase must sum to zero, and the least norm spreads −1 evenly over the lags 3, 6, …, 78. */
    @Test
    void fitsAHighOrderToAnExactlyPeriodicSignal() {
        RationalModel model = ModelFit.totalLeastSquares(80).fit(Signals.sample(1000, t -> t % 3));
        double[] exact = Signals.sample(81, lag -> lag == 0 ? 1 : lag % 3 == 0 ? -1.0 / 26 : 0);

        assertClose(model.denominator(DISCRETE), exact, 1e-12);
    }

    @Test
    void refusesSignalsThatHaveNoModel() {
        double[] broken = Signals.low(100);
        broken[99] = Double.NaN;
        for (ModelFit fit : List.of(ModelFit.leastSquares(3), ModelFit.totalLeastSquares(3))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fit.fit(broken))
                    .withMessage("signal[99] is NaN");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fit.fit(new double[50]))
                    .withMessageContaining("constant");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fit.fit(Signals.low(5)))
                    .withMessageContaining("6 samples");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> fit.fit(Signals.sample(50, t -> 1e200 * t)))
                    .withMessageContaining("overflow");
            Threads.assertStopsOnInterruption(() -> fit.fit(Signals.low(100)));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelFit.leastSquares(0))
                .withMessageContaining("order");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelFit.leastSquares(100_000).fit(Signals.low(200_000)))
                .withMessageContaining("MiB");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ModelFit.totalLeastSquares(2).fit(new double[] {0, 0, 0, 0, 1}))
                .withMessageContaining("does not predict");
    }
}
