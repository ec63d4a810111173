package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;
import org.spectral4j.core.Window;
import org.spectral4j.testkit.Serialization;
import org.spectral4j.testkit.Threads;

class PipelineTest {
    private static final double[] X = Samples.evenAxis(150);

    @Test
    void runsBuiltInAndOwnStepsInOrder() {
        Step doubled = spectrum -> Samples.scaled(spectrum, 2);
        Baseline lowest = spectrum -> BaselineFit.of(
                spectrum, Samples.of(spectrum.x(), x -> spectrum.y(0)).y());
        Pipeline pipeline =
                Pipeline.of(lowest, Pipeline.of(Normalization.maximum())).then(doubled);
        Spectrum input = Samples.of(1, 3, 5);
        assertThat(Serialization.roundTrip(pipeline).apply(input).y()).containsExactly(0, 1, 2);
        assertThat(pipeline.apply(List.of(input, input))).containsExactly(Samples.of(0, 1, 2), Samples.of(0, 1, 2));
        assertThat(lowest.fit(List.of(input)).get(0).baseline().y()).containsOnly(1);
        assertThat(Pipeline.of().apply(input)).isSameAs(input);
    }

    @Test
    void keepsCoordinatesAndReportsRisingProgress() {
        double[][] times =
                IntStream.range(0, 300).mapToObj(i -> new double[] {i}).toArray(double[][]::new);
        SpectrumBatch map = Samples.map(X, 300).withCoordinates(List.of("time"), times);
        List<Long> heard = new ArrayList<>();
        SpectrumBatch result = Pipeline.of(XAxis.extract(Regions.of(0, 800)), Baseline.arPls())
                .apply(map, (done, total) -> {
                    assertThat(total).isEqualTo(300);
                    heard.add(done);
                });
        assertThat(heard)
                .hasSizeGreaterThan(2)
                .isSorted()
                .doesNotHaveDuplicates()
                .endsWith(300L);
        assertThat(result.coordinates(299)).containsExactly(299);
        assertThat(result.x()).hasSize(75);
    }

    @Test
    void anEmptyListGivesAnEmptyList() {
        assertThat(Baseline.arPls().apply(List.of())).isEmpty();
    }

    @Test
    void namesTheSpectrumThatFails() {
        List<Spectrum> spectra = new ArrayList<>(Collections.nCopies(300, Samples.of(1, 2, 4)));
        spectra.set(217, Samples.of(-1, 0, 1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Normalization.area().apply(spectra))
                .withMessage("spectrum 217: cannot normalize by the area, which is zero");
        spectra.set(140, Spectrum.of(new double[] {0, 1, 1}, new double[3]));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Pipeline.of(Baseline.als()).apply(spectra))
                .withMessageStartingWith("spectrum 140: a penalized baseline needs distinct x values");
    }

    @Test
    void namesTheSpectrumThatDoesNotConvergeAmongItsLanes() {
        List<Spectrum> spectra = new ArrayList<>(Collections.nCopies(20, Samples.of(X, x -> 1)));
        spectra.set(13, Samples.raman(X, 1));
        assertThatExceptionOfType(ConvergenceException.class)
                .isThrownBy(() -> Baseline.arPls()
                        .withMaxIterations(2)
                        .requiringConvergence()
                        .apply(spectra))
                .withMessageMatching("spectrum 13: .* did not converge: .* after 2 iterations");
    }

    @Test
    void refusesABatchWhoseResultsLieOnDifferentAxes() {
        Step moving = spectrum -> Spectrum.of(spectrum.y(), spectrum.y());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> moving.apply(Samples.map(X, 2)))
                .withMessageContaining("spectra[1]");
    }

    @Test
    void longWorkOnOneSpectrumStopsOnInterruption() {
        Spectrum spectrum = Samples.raman(X, 1);
        Regions all = Regions.of(0, 2000);
        Stream.of(
                        Baseline.arPls(),
                        Baseline.snip(9),
                        Baseline.improvedModifiedPolynomial(2),
                        Baseline.smoothingSpline(all, 1),
                        Baseline.exponential(all),
                        Smoothing.gcv(),
                        Smoothing.savitzkyGolay(11, 3),
                        Smoothing.window(Window.RECTANGULAR, 5),
                        Despike.defaults())
                .forEach(step -> Threads.assertStopsOnInterruption(() -> step.apply(spectrum)));
    }
}
