package org.spectral4j.preprocess;

import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.core.Spectrum;
import org.spectral4j.testkit.ReferenceTable;

class RamanReferenceTest {
    private static final ReferenceTable TABLE = ReferenceTable.load("raman.csv");
    private static final Spectrum SPECTRUM = Spectrum.of(TABLE.column("x"), TABLE.column("y"));

    /** The steps that give each column. */
    private static final Map<String, Step> STEPS = Map.of(
            "als", curve(Baseline.als()),
            "arpls", curve(Baseline.arPls()),
            "drpls", curve(Baseline.drPls()),
            "airpls", curve(Baseline.airPls()),
            "rubberband", spectrum -> Baseline.rubberBand().fit(spectrum).baseline(),
            "savgol_11_3", Smoothing.savitzkyGolay(11, 3),
            "whittaker_d2_1e3", Smoothing.whittaker(1e3),
            "whittaker_d3_1e13", Smoothing.whittaker(1e13).withOrder(3),
            "akima_shift_0.7", XAxis.correctShift(0.7));

    private static Step curve(PenalizedBaseline method) {
        return spectrum -> method.withLambda(1e6)
                .withTolerance(1e-3)
                .withMaxIterations(51)
                .fit(spectrum)
                .baseline();
    }

    static Stream<String> columns() {
        return STEPS.keySet().stream().sorted();
    }

    @ParameterizedTest
    @MethodSource("columns")
    void meetsTheReference(String column) {
        assertClose(STEPS.get(column).apply(SPECTRUM).y(), TABLE.column(column), 1e-8 * Samples.range(SPECTRUM.y()));
    }

    @ParameterizedTest
    @MethodSource("columns")
    void roundingJitterInTheAxisChangesNothing(String column) {
        Random random = new Random(1);
        double[] x = Arrays.stream(SPECTRUM.x())
                .map(t -> t + 1e-11 * random.nextGaussian())
                .toArray();
        double[] actual = STEPS.get(column).apply(Spectrum.of(x, SPECTRUM.y())).y();
        assertClose(actual, TABLE.column(column), 1e-8 * Samples.range(SPECTRUM.y()));
    }
}
