package org.spectral4j.densities;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.testkit.Threads;

class CorrelationTest {
    private static final double INF = Baths.INF;
    private static final SpectralDensity DEBYE = SpectralDensity.debye(0.5, 2);
    private static final double[] TIMES =
            IntStream.range(0, 1000).mapToDouble(i -> 0.02 * i).toArray();

    @Test
    void sharesItsSamplesBetweenTheTimes() {
        AtomicLong calls = new AtomicLong();
        SpectralDensity j = SpectralDensity.of(w -> {
            calls.incrementAndGet();
            return 0.1 * w * exp(-w / 5);
        });

        Complex[] values = j.correlation(TIMES, INF);

        for (int i = 0; i < TIMES.length; i++) {
            Baths.assertNear(
                    values[i], Complex.ofCartesian(0.2, TIMES[i]).pow(-2).multiply(0.1), 1e-13);
        }
        assertThat(calls.get()).isLessThan(4500);
    }

    @Test
    void needsFewSamplesOfASlowTail() {
        AtomicLong calls = new AtomicLong();
        SpectralDensity j = SpectralDensity.of(w -> DEBYE.value(w) + 0 * calls.incrementAndGet());

        assertRelativelyClose(j.correlation(1, 2).getImaginary(), -2 * exp(-2), 1e-13);
        assertThat(calls.get()).isLessThan(6000);
    }

    @Test
    void takesAHugeBetaForZeroTemperature() {
        assertRelativelyClose(DEBYE.correlationReal(1, Double.MAX_VALUE), DEBYE.correlationReal(1, INF), 1e-13);
        assertRelativelyClose(
                DEBYE.lineShape(1, 1e300).getReal(), DEBYE.lineShape(1, INF).getReal(), 1e-10);
    }

    @Test
    void givesTheSameBitsAloneOnAGridAndOnAnyThreads() {
        Complex[] one = Threads.inPool(1, () -> Baths.opaque(DEBYE).correlation(TIMES, 2));
        Complex[] four = Threads.inPool(4, () -> Baths.opaque(DEBYE).correlation(TIMES, 2));

        assertThat(four).isEqualTo(one);
        assertThat(Baths.opaque(DEBYE).correlation(TIMES[777], 2)).isEqualTo(one[777]);
        assertThat(one[0]).isEqualTo(Complex.ofCartesian(INF, 0));
    }

    @Test
    void reportsProgressNamesABadTimeAndStops() {
        AtomicLong done = new AtomicLong();
        DEBYE.correlation(TIMES, 2, (count, total) -> done.set(count));

        assertThat(done).hasValue(1000);
        assertThat(DEBYE.correlation(new double[0], 2)).isEmpty();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> DEBYE.correlation(new double[] {1, Double.NaN}, 2))
                .withMessage("times[1] is NaN");
        Threads.assertStopsOnInterruption(() -> DEBYE.correlation(TIMES, 2));
        Threads.assertStopsOnInterruption(() -> DEBYE.lineShape(TIMES, 2));
    }

    @Test
    void isConjugatedByTimeReversal() {
        assertThat(DEBYE.correlation(-1, 2)).isEqualTo(DEBYE.correlation(1, 2).conj());
        assertThat(DEBYE.lineShape(-1, 2)).isEqualTo(DEBYE.lineShape(1, 2).conj());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-30, 1e-200})
    void followsTheLogarithmOfDebyeAtShortTimes(double t) {
        assertRelativelyClose(DEBYE.correlationReal(t, INF), -4 / PI * (log(2 * t) + 0.5772156649015329), 1e-12);
        assertRelativelyClose(Baths.opaque(DEBYE).correlationImaginary(t), -2, 1e-11);
    }

    @Test
    void vanishesAtVeryLongTimes() {
        for (double t : new double[] {1e9, 1e100, Double.MAX_VALUE}) {
            assertThat(Baths.opaque(DEBYE).correlation(t, 2).abs()).isLessThan(1e-14);
            assertThat(SpectralDensity.lorentzian(1, 2, 0.1).correlation(t, 2).abs())
                    .isLessThan(1e-14);
        }
    }

    @Test
    void isOrdinaryWhereAMatsubaraFrequencyMeetsTheCutoff() {
        double t = 0.4;
        // β = π makes the first frequency 2. Its pole and that of the cotangent cancel to the first term here.
        double series = 2 / PI * exp(-2 * t) * (0.25 - t);
        for (int k = 2; k < 60; k++) {
            series += 4 / PI * 2 * k * exp(-2 * k * t) / (4 * k * k - 4);
        }

        assertRelativelyClose(DEBYE.correlationReal(t, PI), 2 * series, 1e-12);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2.999999999, 3, 3.000000001, 40, 1e5})
    void isOrdinaryAtAndBeyondCriticalDamping(double gamma) {
        SpectralDensity j = SpectralDensity.lorentzian(1, 1.5, gamma);

        Baths.assertNear(j.correlation(0.8, 2), Baths.opaque(j).correlation(0.8, 2), 1e-13);
        if (gamma < 4) {
            // mpmath, at Γ = 3
            Baths.assertNear(j.correlationReal(0.8, 2), 0.14665741194719745, 1e-9);
            Baths.assertNear(j.correlationImaginary(0.8), -0.4 * exp(-1.2), 1e-9);
        }
    }

    @Test
    void resolvesAVeryNarrowLorentzian() {
        SpectralDensity j = SpectralDensity.lorentzian(1, 2, 2e-6);
        ExponentialSum exact = ExponentialSum.matsubara(j, 2, 50);

        for (double t : new double[] {0.5, 20, 1e5}) {
            Baths.assertNear(j.correlation(t, 2), exact.value(t), 1e-9);
            Baths.assertNear(Baths.opaque(j).correlation(t, 2), exact.value(t), 1e-9);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.02, 0.01", "0.02, 1e4", "0.5, 1e-6", "1, 1e6", "3.5, 1"})
    void matchesTheSeriesOfACutPowerLawAtAnyTemperature(double s, double beta) {
        SpectralDensity j = SpectralDensity.power(1, s).withExponentialCutoff(1);
        for (double t : new double[] {0, 0.3, 50}) {
            // Γ(s + 1) Re[z₀^(−s−1) + 2Σ zₙ^(−s−1)] for zₙ = 1 + nβ + it, with the rest by the midpoint rule
            Complex sum = Complex.ofCartesian(1, t).pow(-s - 1).divide(2);
            for (int n = 1; n <= 20_000; n++) {
                sum = sum.add(Complex.ofCartesian(1 + n * beta, t).pow(-s - 1));
            }
            sum = sum.add(Complex.ofCartesian(1 + 20_000.5 * beta, t).pow(-s).divide(s * beta));

            double exact = 2 * Gamma.value(s + 1) * sum.getReal();
            Baths.assertNear(j.correlationReal(t, beta), exact, 1e-9 * abs(exact) + 1e-13);
        }
    }

    /** The values are from mpmath at 30 digits. */
    @ParameterizedTest
    @CsvSource({
        "0.001, 1.9467259497708852e-7, -1.2533119440209299e-10",
        "1, 0.13627744108115125, -0.053603900300412667",
        "30, 26.921810852668553, -6.158341050513758"
    })
    void hasTheLineShapeOfASubOhmicBath(double t, double real, double imaginary) {
        SpectralDensity j = SpectralDensity.power(0.1, 0.5).withExponentialCutoff(2);
        for (SpectralDensity density : List.of(j, Baths.opaque(j))) {
            assertRelativelyClose(density.lineShape(t, 2).getReal(), real, 1e-10);
            assertRelativelyClose(density.lineShape(t, 2).getImaginary(), imaginary, 1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-12, 1e-100})
    void hasTheLineShapeWhereItsScalesLieFarApart(double small) {
        SpectralDensity debye = SpectralDensity.debye(1, 1);
        SpectralDensity critical = SpectralDensity.lorentzian(1, 1, 2);

        // Hot: (2/β)(t − 1 + exp(−t)). Late: 2t/β. Early: C(0)t²/2, with C(0) = 1/π.
        assertRelativelyClose(debye.lineShape(1, small).getReal(), 2 / small / Math.E, 1e-10);
        assertRelativelyClose(debye.lineShape(1e4 / small, 1).getReal(), 2e4 / small, 1e-10);
        assertRelativelyClose(critical.lineShape(small, Baths.INF).getReal(), small * small / (2 * Math.PI), 1e-10);
    }

    @Test
    void hasTheLineShapesOfClosedForms() {
        double[] times = {0, 1e-3, 0.4, 7, 1e3, 1e7};
        Complex[] ohmic = SpectralDensity.ohmic(0.1).withExponentialCutoff(5).lineShape(times, INF);
        Complex[] debye = DEBYE.lineShape(times, 2);
        for (int i = 0; i < times.length; i++) {
            double x = 5 * times[i];
            assertRelativelyClose(ohmic[i].getReal(), 0.05 * Math.log1p(x * x), 1e-10);
            assertRelativelyClose(ohmic[i].getImaginary(), 0.1 * (Math.atan(x) - x), 1e-10);
            assertRelativelyClose(debye[i].getImaginary(), -0.5 * (Math.expm1(-2 * times[i]) + 2 * times[i]), 1e-10);
        }
        assertRelativelyClose(debye[5].getReal() - debye[4].getReal(), 0.5 * (1e7 - 1e3), 1e-10);
    }
}
