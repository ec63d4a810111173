package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class PenalizedBaselineTest {
    private static final double[] X = Samples.evenAxis(601);

    static Stream<PenalizedBaseline> methods() {
        return Stream.of(Baseline.als(), Baseline.arPls(), Baseline.drPls(), Baseline.airPls());
    }

    @ParameterizedTest
    @MethodSource("methods")
    void reportsHowTheIterationEnded(PenalizedBaseline method) {
        Spectrum spectrum = Samples.raman(X, 1);
        BaselineFit fit = Serialization.roundTrip(method.withTolerance(0.01).fit(spectrum));
        assertThat(fit.converged()).isTrue();
        assertThat(fit.error()).isLessThan(0.01);
        BaselineFit cut = method.withTolerance(0.01)
                .withMaxIterations(fit.iterations() - 1)
                .fit(spectrum);
        assertThat(cut.converged()).isFalse();
        assertThat(cut.iterations()).isEqualTo(fit.iterations() - 1);
        assertThat(cut.error()).isGreaterThan(0.01);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void theFirstSolveOfANoiseFreeLineIsFinal(PenalizedBaseline method) {
        Spectrum line = Samples.of(X, x -> 3 + 0.1 * x);
        BaselineFit fit = method.withMaxIterations(1).fit(line);
        // The first differences in the system of drPLS bend a line at its ends.
        boolean bends = method.toString().contains("DrPls");
        assertThat(fit.converged()).isNotEqualTo(bends);
        assertClose(fit.baseline().y(), line.y(), bends ? 0.1 : 1e-11);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void aNoiseFreePeakSurvivesAToleranceThatCannotBeMet(PenalizedBaseline method) {
        Spectrum peak = Peak.gaussian(100, 800, 10).sample(X);
        BaselineFit fit = method.withTolerance(1e-300).withMaxIterations(1000).fit(peak);
        assertClose(fit.baseline().y(), new double[X.length], 0.5);
    }

    @ParameterizedTest
    @MethodSource("methods")
    void takesTheExtremesOfLambda(PenalizedBaseline method) {
        Spectrum spectrum = Samples.raman(X, 1);
        double[] stiffest =
                method.withLambda(Double.MAX_VALUE).fit(spectrum).baseline().y();
        assertThat(stiffest[300]).isCloseTo((stiffest[0] + stiffest[600]) / 2, within(1e-9));
        double[] slackest = method.withLambda(Double.MIN_VALUE)
                .withMaxIterations(1)
                .fit(spectrum)
                .baseline()
                .y();
        assertClose(slackest, spectrum.y(), method.toString().contains("DrPls") ? 20 : 1e-9);
    }

    @Property(seed = "7", tries = 25)
    void aFitDoesNotDependOnItsLaneOrNeighbors(@ForAll long seed, @ForAll @IntRange(min = 3, max = 300) int size) {
        double[] x = Samples.randomAxis(size, seed);
        List<Spectrum> spectra = new ArrayList<>(Samples.map(x, 21).toList());
        spectra.add(Samples.of(x, t -> 0));
        Collections.shuffle(spectra, new Random(seed));
        List<BaselineFit> fits = Threads.inPool(1, () -> Baseline.arPls().fit(SpectrumBatch.of(spectra)));
        for (int i = 0; i < spectra.size(); i++) {
            BaselineFit alone = Baseline.arPls().fit(spectra.get(i));
            assertThat(fits.get(i).baseline()).isEqualTo(alone.baseline());
            assertThat(fits.get(i)).hasToString(alone.toString());
        }
    }

    @Test
    void refusesBadSettingsByName() {
        Map<String, Runnable> calls = Map.of(
                "lambda must be positive and finite, was -1.0",
                        () -> Baseline.arPls().withLambda(-1),
                "tolerance must be positive and finite, was NaN",
                        () -> Baseline.als().withTolerance(Double.NaN),
                "maxIterations must be at least 1, was 0",
                        () -> Baseline.airPls().withMaxIterations(0),
                "order must be from 2 to 8, was 1", () -> Baseline.drPls().withOrder(1),
                "eta must be at least 0 and below 1, was 1.0", () -> Baseline.drPls(1),
                "asymmetry must be above 0.0 and below 1.0, was 0.0", () -> Baseline.als(0));
        calls.forEach((message, call) ->
                assertThatIllegalArgumentException().isThrownBy(call::run).withMessage(message));
    }

    /** pybaselines 1.2.1 sinks as far on this input, and warns. */
    @Test
    void aCurveThatSlidesOutFromUnderTheSpectrumHasNotConverged() {
        Spectrum clean = bandOnADecay(0);
        BaselineFit fit = Baseline.arPls().fit(clean);
        assertThat(clean.y(0) - fit.baseline().y(0)).isGreaterThan(100);
        assertThat(fit.iterations()).isLessThan(100);
        assertThat(fit.converged()).isFalse();
    }

    @Test
    void aNoiseFreeBandOnALineConverges() {
        Peak band = Peak.gaussian(100, 800, 10);
        BaselineFit fit = Baseline.arPls().fit(Samples.of(X, x -> 0.1 * x + band.value(x)));
        assertThat(fit.converged()).isTrue();
        assertClose(fit.baseline().y(), Samples.of(X, x -> 0.1 * x).y(), 1e-6);
    }

    @Test
    void aSofterCurveHoldsOnToABackgroundWithLittleNoise() {
        Spectrum spectrum = bandOnADecay(0.1);
        double[] background =
                Samples.of(spectrum.x(), PenalizedBaselineTest::decay).y();
        assertClose(Baseline.arPls().withLambda(1e4).fit(spectrum).baseline().y(), background, 1);
        assertClose(
                Baseline.arPls()
                        .withOrder(3)
                        .withLambda(1e8)
                        .fit(spectrum)
                        .baseline()
                        .y(),
                background,
                1);
    }

    private static Spectrum bandOnADecay(double noise) {
        Random random = new Random(1);
        Peak band = Peak.gaussian(100, 400, 10);
        double[] x = IntStream.range(0, 1000).asDoubleStream().toArray();
        return Samples.of(x, t -> decay(t) + band.value(t) + noise * random.nextGaussian());
    }

    private static double decay(double x) {
        return 300 * Math.exp(-x / 400);
    }

    @Test
    void asAStepItSubtractsACurveThatHasNotConverged() {
        Spectrum spectrum = Samples.raman(X, 1);
        Baseline cut = Baseline.arPls().withMaxIterations(2);
        assertThat(cut.fit(spectrum).converged()).isFalse();
        assertThat(cut.apply(spectrum)).isEqualTo(cut.fit(spectrum).corrected());
    }
}
