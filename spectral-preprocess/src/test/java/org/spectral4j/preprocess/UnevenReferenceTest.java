package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.Window;
import org.spectral4j.testkit.ReferenceTable;
import org.spectral4j.testkit.Serialization;

/** Each method against an independent program, on a random axis whose steps range from 10⁻⁴ to 5 times their mean. */
class UnevenReferenceTest {
    private static final ReferenceTable TABLE = ReferenceTable.load("uneven.csv");
    private static final Spectrum SPECTRUM = Spectrum.of(TABLE.column("x"), TABLE.column("y"));
    private static final double RANGE = Samples.range(SPECTRUM.y());
    private static final Regions REGIONS = Regions.of(100, 250).and(350, 470);

    @ParameterizedTest
    @CsvSource({"1, 10", "2, 1e-8", "2, 1", "2, 1e18", "3, 1e-8", "3, 1e3", "3, 1e22", "5, 1e6"})
    void whittakerFillsGapsForAnyLambda(int order, String lambda) {
        Step smoother =
                Smoothing.whittaker(Double.parseDouble(lambda)).withOrder(order).withWeights(TABLE.column("weight"));
        assertColumn(smoother.apply(SPECTRUM), "whittaker_" + order + "_" + lambda, 1e-10);
    }

    @ParameterizedTest
    @CsvSource({
        "dr, 2, 1",
        "dr, 2, 1e4",
        "dr, 2, 1e15",
        "dr, 3, 1e6",
        "ar, 2, 1e4",
        "ar, 3, 1e6",
        "als, 1, 100",
        "air, 2, 1e4"
    })
    void penalizedBaselinesAfterThreeSolves(String rule, int order, String lambda) {
        PenalizedBaseline method = Map.of(
                        "dr",
                        Baseline.drPls(0.8),
                        "ar",
                        Baseline.arPls(),
                        "als",
                        Baseline.als(0.05),
                        "air",
                        Baseline.airPls())
                .get(rule);
        BaselineFit fit = method.withOrder(order)
                .withLambda(Double.parseDouble(lambda))
                .withTolerance(1e-9)
                .withMaxIterations(3)
                .fit(SPECTRUM);
        assertThat(fit.iterations()).isEqualTo(3);
        assertColumn(fit.baseline(), rule + "_" + order + "_" + lambda, 1e-10);
    }

    /** The numbers come from the program that made the table. */
    @Test
    void gcvFindsTheMinimumOfTheScore() {
        assertGcv(Smoothing.gcv(), "gcv_3", 0.68592987, 5.536364297, 30.36669);
        assertGcv(
                Smoothing.gcv().withOrder(2).withWeights(TABLE.column("weight")),
                "gcv_2_weighted",
                0.52399386,
                8.975357052,
                27.76254);
    }

    private static void assertGcv(GcvSmoothing smoother, String column, double lambda, double score, double trace) {
        GcvFit fit = Serialization.roundTrip(smoother.fit(SPECTRUM));
        assertRelativelyClose(fit.lambda(), lambda, 5e-3);
        assertRelativelyClose(fit.score(), score, 1e-6);
        assertRelativelyClose(fit.degreesOfFreedom(), trace, 1e-3);
        assertColumn(fit.smoothed(), column, 1e-4);
    }

    static Stream<Arguments> baselines() {
        return Stream.of(
                Arguments.of("region_whittaker", Baseline.whittaker(REGIONS), 1e-11),
                Arguments.of(
                        "region_whittaker", Baseline.gcv(REGIONS).withOrder(2).withLambda(1e5), 1e-11),
                Arguments.of("region_gcv", Baseline.gcv(REGIONS), 1e-4),
                Arguments.of("region_cubic", Baseline.polynomial(REGIONS, 3), 1e-11),
                Arguments.of("region_spline", Baseline.smoothingSpline(REGIONS, 0.07), 1e-8),
                Arguments.of("region_exponential", Baseline.exponential(REGIONS), 1e-7),
                Arguments.of("region_exponential", Baseline.exponential(REGIONS).withStart(0.01), 1e-7),
                Arguments.of("region_logarithmic", Baseline.logarithmic(REGIONS), 1e-7),
                Arguments.of("region_logarithmic", Baseline.logarithmic(REGIONS).withStart(90), 1e-7),
                Arguments.of("modified_cubic", Baseline.improvedModifiedPolynomial(3), 1e-11));
    }

    @ParameterizedTest
    @MethodSource("baselines")
    void otherBaselines(String column, Baseline baseline, double tolerance) {
        BaselineFit fit = baseline.fit(SPECTRUM);
        assertThat(fit.converged()).isTrue();
        assertColumn(fit.baseline(), column, tolerance);
    }

    @Test
    void snipOnAnEvenAxis() {
        Spectrum even = Samples.of(SPECTRUM.y());
        assertColumn(Baseline.snip(10).fit(even).baseline(), "snip", 1e-11);
        assertColumn(Baseline.snip(10).withDecreasingWindow(true).fit(even).baseline(), "snip_decreasing", 1e-11);
    }

    @ParameterizedTest
    @EnumSource
    void windows(Window shape) {
        assertColumn(Smoothing.window(shape, 9).apply(SPECTRUM), shape.name(), 1e-11);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void derivatives(int order) {
        Step filter = Smoothing.savitzkyGolay(9, 3).withDerivative(order);
        double[] quarters =
                IntStream.range(0, SPECTRUM.size()).mapToDouble(i -> i / 4.0).toArray();
        assertColumn(filter.apply(Spectrum.of(quarters, SPECTRUM.y())), "even_derivative_" + order, 1e-11);
        assertColumn(filter.apply(SPECTRUM), "uneven_derivative_" + order, 1e-11);
    }

    @ParameterizedTest
    @EnumSource
    void temperatureCorrections(RamanCorrection.Equation equation) {
        double[] expected = TABLE.column(equation.name());
        Step correction =
                RamanCorrection.ofCelsius(25, 532).withEquation(equation).withNormalization(Normalization.none());
        assertClose(correction.apply(SPECTRUM).y(), expected, 1e-11 * Samples.range(expected));
    }

    private static void assertColumn(Spectrum actual, String column, double tolerance) {
        assertClose(actual.y(), TABLE.column(column), tolerance * RANGE);
    }
}
