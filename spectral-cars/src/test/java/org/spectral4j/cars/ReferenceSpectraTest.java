package org.spectral4j.cars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.cars.Setups.roots;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectral4j.cars.species.LineMixing;
import org.spectral4j.testkit.ReferenceTable;

class ReferenceSpectraTest {
    /** The tables have six digits. */
    private static final double TOLERANCE = 3e-6;

    private static final ReferenceTable NITROGEN = ReferenceTable.load("cars-nitrogen.csv");
    private static final double[] PIXELS = Setups.pixels(NITROGEN.column("raman_shift"));

    @ParameterizedTest
    @CsvSource({"300, 1", "2000, 1", "1000, 40"})
    void nitrogenUnderTheRelaxationMatrix(int temperature, int bars) {
        CarsSpectrum spectrum =
                Setups.nitrogen(temperature, bars * 1e5, LineMixing.G_MATRIX).simulate(PIXELS);
        double[] expected = NITROGEN.column("model_" + temperature + "K_" + bars + "bar");
        assertClose(roots(spectrum.intensities()), roots(expected), TOLERANCE);
        assertThat(spectrum.wavenumbers()).isEqualTo(PIXELS);
    }

    @ParameterizedTest
    @CsvSource({"ISOLATED", "ROTATIONAL_DIFFUSION"})
    void dualPump(LineMixing mixing) {
        ReferenceTable table = ReferenceTable.load("cars-dual-pump.csv");
        CarsSpectrum spectrum = Setups.dualPump(Setups.dualPumpTruth(), mixing).simulate(table.column("wavenumber"));
        double[] expected = table.column(mixing.name().toLowerCase(Locale.ROOT));
        assertClose(roots(spectrum.intensities()), roots(expected), TOLERANCE);
    }

    @ParameterizedTest
    @CsvSource({"ISOLATED, 0.17", "ROTATIONAL_DIFFUSION, 0.13"})
    void theSimplerModelsErrAt40BarAsTheManualSays(LineMixing mixing, double error) {
        double[] actual =
                roots(Setups.nitrogen(1000, 40e5, mixing).simulate(PIXELS).intensities());
        double[] exact = roots(NITROGEN.column("model_1000K_40bar"));
        double largest = IntStream.range(0, exact.length)
                .mapToDouble(i -> Math.abs(actual[i] - exact[i]))
                .max()
                .orElseThrow();
        assertThat(largest).isCloseTo(error, within(0.005));
    }
}
