package org.spectral4j.cars.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.spectral4j.cars.CarsSpectrum;
import org.spectral4j.cars.GasConditions;
import org.spectral4j.cars.Setups;
import org.spectral4j.cars.ToyGas;
import org.spectral4j.cars.species.Nitrogen;
import org.spectral4j.cars.species.NitrogenDistribution;
import org.spectral4j.core.RealFunction;
import org.spectral4j.core.fit.Parameter;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class CarsFitTest {
    private static final CarsSpectrum SHOT = Shots.noisy(new Random(5));
    private static final CarsFit FIT = CarsFit.thermometry(SHOT, Shots.at(1200));
    private static final CarsFit WEIGHTED = FIT.withWeights(Shots.WEIGHTS);

    /** The normal equations in temperature and scale, written out. */
    @Test
    void theUncertaintyAllowsForTheUnknownScale() {
        CarsFitResult result = CarsFit.thermometry(Shots.CLEAN, Shots.at(1200))
                .withWeights(Shots.WEIGHTS)
                .withAbsoluteSigma(true)
                .run();
        double[] model = Shots.CLEAN.intensities();
        double[] warmer = Shots.at(1500.05).simulate(Shots.PIXELS).intensities();
        double[] cooler = Shots.at(1499.95).simulate(Shots.PIXELS).intensities();
        double[] slope = new double[model.length];
        Arrays.setAll(slope, i -> Shots.PEAK * (warmer[i] - cooler[i]) / 0.1);
        double information = product(slope, slope) - Math.pow(product(slope, model), 2) / product(model, model);
        assertRelativelyClose(result.covariance()[0][0], 1 / information, 1e-4);
        assertClose(result.fitted().intensities(), model, 1e-6 * Shots.PEAK);
    }

    private static double product(double[] a, double[] b) {
        return IntStream.range(0, a.length)
                .mapToDouble(i -> Shots.WEIGHTS[i] * a[i] * b[i])
                .sum();
    }

    @Test
    void relativeWeightsScaleTheCovarianceByReducedChiSquared() {
        CarsFitResult absolute = WEIGHTED.withAbsoluteSigma(true).run();
        CarsFitResult relative = FIT.withWeights(
                        Arrays.stream(Shots.WEIGHTS).map(w -> 9 * w).toArray())
                .run();
        double[] misfit = new double[SHOT.size()];
        Arrays.setAll(misfit, i -> SHOT.intensities()[i] - absolute.fitted().intensities()[i]);
        assertRelativelyClose(absolute.reducedChiSquared(), product(misfit, misfit) / (SHOT.size() - 2), 1e-10);
        assertRelativelyClose(
                relative.covariance()[0][0], absolute.covariance()[0][0] * absolute.reducedChiSquared(), 1e-5);
        assertRelativelyClose(relative.uncertainty("T"), Math.sqrt(relative.covariance()[0][0]), 1e-14);
        assertThat(absolute.weights().orElseThrow().intensities()).isEqualTo(Shots.WEIGHTS);
    }

    @Test
    void withoutWeightsTheRootsAreCompared() {
        CarsFitResult result = FIT.run();
        double peak = Arrays.stream(SHOT.intensities()).max().orElseThrow();
        double[] expected = new double[SHOT.size()];
        Arrays.setAll(
                expected,
                i -> Math.sqrt(Math.abs(SHOT.intensities()[i]) / peak)
                        - Math.sqrt(result.fitted().intensities()[i] / peak));
        assertClose(result.residuals(), expected, 1e-12);
        assertClose(FIT.withTransform(x -> Math.sqrt(Math.abs(x))).run().residuals(), expected, 1e-6);
        assertThat(result.weights()).isEmpty();
    }

    @Test
    void sigmaIsCarriedThroughATransform() {
        double[] weights = Arrays.stream(Shots.CLEAN.intensities())
                .map(value -> Math.pow(0.01 * value, -2))
                .toArray();
        CarsFit exact = CarsFit.thermometry(Shots.CLEAN, Shots.at(1200))
                .withWeights(weights)
                .withAbsoluteSigma(true);
        double expected = exact.run().uncertainty("T");
        for (RealFunction transform : List.<RealFunction>of(Math::sqrt, Math::log, x -> -Math.log1p(50 * x))) {
            CarsFitResult result = exact.withTransform(transform).run();
            assertRelativelyClose(result.parameter("T"), Shots.TEMPERATURE, 1e-6);
            assertRelativelyClose(result.uncertainty("T"), expected, 1e-4);
        }
    }

    @Test
    void aPixelWithoutWeightCountsForNothingEvenAsTheHighest() {
        double[] spiked = Shots.CLEAN.intensities();
        double[] weights = Shots.WEIGHTS.clone();
        spiked[17] = 30 * Shots.PEAK;
        weights[17] = 0;
        CarsFit fit = CarsFit.thermometry(SHOT.withIntensities(spiked), Shots.at(1200))
                .withWeights(SHOT.withIntensities(weights));
        for (CarsFitResult result :
                List.of(fit.run(), fit.withTransform(Math::cbrt).run())) {
            assertRelativelyClose(result.parameter("T"), Shots.TEMPERATURE, 1e-6);
            assertThat(result.degreesOfFreedom()).isEqualTo(SHOT.size() - 3);
        }
    }

    @Test
    void aMaskedSpikeDoesNotRescaleTheTransform() {
        double[] spiked = SHOT.intensities();
        double[] weights = Shots.WEIGHTS.clone();
        spiked[17] = 30 * Shots.PEAK;
        weights[17] = 0;
        List<double[]> residuals = Stream.of(SHOT, SHOT.withIntensities(spiked))
                .map(shot -> setup(shot).withWeights(weights).withTransform(x -> Math.log(x + 0.01)))
                .map(fit -> fit.run().residuals())
                .toList();
        assertThat(residuals.get(1)).isEqualTo(residuals.get(0));
    }

    /** As when too large a background was subtracted. */
    @Test
    void aSpectrumIsNeverFittedUpsideDown() {
        CarsSpectrum inverted = SHOT.withIntensities(
                Arrays.stream(SHOT.intensities()).map(value -> 200 - value).toArray());
        CarsFitResult result = setup(inverted).withWeights(Shots.WEIGHTS).run();
        assertThat(result.fitted().intensities()).containsOnly(0);
        assertThat(result.undetermined()).containsExactly("T");
    }

    @Test
    void namesWhatIsUndeterminedOrOnABound() {
        CarsFitResult result = CarsFit.of(SHOT, p -> Shots.at(p[0]).withVerticalShift(p[2]))
                .withParameter(Parameter.of("T", 1000).withBounds(0, 1300).withScale(200))
                .withParameter("idle", 1, 0, 2)
                .withParameter("fixed", 0, 0, 0)
                .run();
        assertThat(result.parameter("T")).isEqualTo(1300);
        assertThat(result.onBounds()).containsExactly("T");
        assertThat(result.undetermined()).containsExactly("idle");
        assertThat(result.uncertainty("fixed")).isZero();
    }

    @Test
    void theLimitsOfWorkAreKept() {
        CarsFitResult stopped =
                WEIGHTED.withMaxIterations(1).withUncertainties(false).run();
        assertThat(stopped.converged()).isFalse();
        assertThat(stopped.iterations()).isEqualTo(1);
        assertThat(stopped.toString()).contains("not converged");
        assertThatIllegalStateException().isThrownBy(stopped::uncertainties);
        CarsFitResult rough = WEIGHTED.withTolerance(0.1).run();
        assertThat(rough.error()).isLessThanOrEqualTo(0.1);
        assertThat(rough.evaluations()).isLessThan(WEIGHTED.run().evaluations());
    }

    @Test
    void badInputIsNamed() {
        CarsSpectrum overShifts = CarsSpectrum.ofWavenumbers(Setups.range(2280, 0.25, 240), SHOT.intensities());
        refused(CarsFit.thermometry(overShifts, Shots.at(900))::run, "outside the simulated window");
        refused(() -> FIT.withParameter("p", 5, 0, 1), "the start of p");
        refused(() -> FIT.withParameter("T", 5, 0, 9), "name");
        refused(() -> FIT.withWeights(new double[3]), "weights must have the length");
        refused(() -> FIT.withWeights(overShifts), "at the wavenumbers of");
        refused(FIT.withWeights(new double[SHOT.size()])::run, "pixels with weight");
        refused(FIT.withAbsoluteSigma(true)::run, "needs the weights");
        refused(FIT.withTransform(x -> Math.log(x - 0.5))::run, "the transform of the intensity of pixel");
        refused(CarsFit.of(SHOT, p -> Shots.at(900))::run, "parameters must not be empty");
        refused(CarsFit.of(SHOT, p -> Shots.at(p[0])).withParameter("T", 0, 0, 3000)::run, "at T = 0.0: temperature");
        assertThatExceptionOfType(UnsupportedOperationException.class)
                .isThrownBy(CarsFit.thermometry(SHOT, Shots.at(900).withSpecies(new ToyGas(1, 0.1)))::run)
                .withMessageContaining("toy must implement atEquilibrium");
    }

    @Test
    void aFitThatTheModelHoldsBackSaysWhy() {
        CarsModel faulty = p -> Shots.at(p[0]).withConditions(GasConditions.of(p[0] < 1100 ? 1e5 : -1, p[0]));
        CarsFitResult result =
                CarsFit.of(SHOT, faulty).withParameter("T", 1000, 0, 3000).run();
        assertThat(result.converged()).isFalse();
        assertThat(result.lastRefusal().orElseThrow()).contains("at T = 1100", "pressure must be positive");
        assertThat(result.toString()).contains("pressure must be positive");
    }

    @Test
    void aModelThatRefusesEveryStepSaysWhy() {
        CarsModel model = p -> Shots.at(1500).withWavelengthShift(p[0] == 0 ? 0 : 1);
        refused(CarsFit.of(SHOT, model).withParameter("shift", 0, -1, 1)::run, "wavelengthShift, in meters");
    }

    /** There is no hot band to be seen, so the way back holds nothing better. */
    @Test
    void aTemperatureThatIsTrulyFrozenStaysSoAndAllWorkIsCounted() {
        AtomicInteger simulations = new AtomicInteger();
        CarsModel model = p -> {
            simulations.incrementAndGet();
            return Shots.at(1500).withSpecies(Nitrogen.of(1, NitrogenDistribution.multiTemperature(p[0], 1500)));
        };
        CarsSpectrum cold = model.simulator(new double[] {0}).simulate(Shots.PIXELS);
        simulations.set(0);
        CarsFitResult result =
                CarsFit.of(cold, model).withParameter("T_vib", 2000, 0, 3000).run();
        assertThat(result.parameter("T_vib")).isLessThan(200);
        assertThat(result.evaluations()).isEqualTo(simulations.get());
    }

    private static void refused(ThrowingCallable call, String cause) {
        assertThatIllegalArgumentException().isThrownBy(call).withMessageContaining(cause);
    }

    @Test
    void fitsAndResultsSurviveSerialization() {
        CarsFitResult result =
                Serialization.roundTrip(Serialization.roundTrip(WEIGHTED).run());
        assertThat(result.parameters()).isEqualTo(WEIGHTED.run().parameters());
        assertThat(result.measured()).isEqualTo(SHOT);
        assertThat(result.model().simulator(result.parameters()).simulate(Shots.PIXELS))
                .isEqualTo(result.simulator().simulate(Shots.PIXELS));
    }

    @Test
    void aBadShotDoesNotLoseTheOthers() {
        List<CarsSpectrum> shots = List.of(SHOT, SHOT.withIntensities(new double[SHOT.size()]), Shots.CLEAN);
        List<Long> progress = new ArrayList<>();
        CarsBatch batch = Serialization.roundTrip(
                Threads.inPool(3, () -> CarsBatch.fit(shots, CarsFitTest::setup, (done, total) -> progress.add(done))));
        assertThat(progress).containsExactly(1L, 2L, 3L);
        assertThat(batch.results()).containsOnlyKeys(0, 2);
        assertThat(batch.failures()).containsOnlyKeys(1);
        refused(() -> batch.result(1), "shot 1: the largest intensity");
        assertThat(batch.result(2).parameter("T")).isCloseTo(Shots.TEMPERATURE, within(1e-2));
        CarsBatch serial = Threads.inPool(1, () -> CarsBatch.fit(shots, CarsFitTest::setup));
        assertThat(batch.result(0).covariance()).isDeepEqualTo(serial.result(0).covariance());
    }

    private static CarsFit setup(CarsSpectrum shot) {
        return CarsFit.thermometry(shot, Shots.at(1200));
    }

    @Test
    void stopsOnInterruption() {
        Threads.assertStopsOnInterruption(FIT::run);
        Threads.assertStopsOnInterruption(() -> CarsBatch.fit(List.of(SHOT, SHOT), CarsFitTest::setup));
    }
}
