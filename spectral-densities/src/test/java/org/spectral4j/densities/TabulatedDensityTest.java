package org.spectral4j.densities;

import static java.lang.Math.cos;
import static java.lang.Math.log;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.spectral4j.core.Spectrum;
import org.spectral4j.testkit.PublicData;

/** The expected values are from SciPy's PchipInterpolator, integrated by mpmath or by SciPy's quad. */
class TabulatedDensityTest {
    private static final SpectralDensity TABLE = SpectralDensity.tabulated(
            Spectrum.of(new double[] {0, 0.5, 1, 2, 3.5, 4}, new double[] {0, 0.4, 1, 0.3, 0.2, 0.1}));

    @Test
    void interpolatesInsideAndIsZeroOutside() {
        assertRelativelyClose(TABLE.value(-0.7), -0.68032, 1e-14);
        assertRelativelyClose(TABLE.value(3), 0.23585342174299231, 1e-14);
        assertThat(TABLE.value(4)).isEqualTo(0.1);
        assertThat(TABLE.value(4.01)).isZero();
        assertThat(TABLE.frequencyCutoff(0.01)).isEqualTo(4);
    }

    @Test
    void integrates() {
        assertRelativelyClose(TABLE.reorganizationEnergy(), 1.4914178761041236, 1e-13);
        Baths.assertNear(
                TABLE.correlation(3, 2), Complex.ofCartesian(-0.45776578794295165, 0.026213406103964168), 1e-13);
    }

    @ParameterizedTest
    @CsvSource({
        "1.3, -0.08102683924822398, -3.47759115256",
        "1, 1.3431462633059219, -6.17901618602",
        "1.0000000000000002, 1.3431462633059219, -6.17901618602",
        "0.99999999999, 1.3431462633059219, -6.17901618602"
    })
    void hasPrincipalValuesOnAndBesideItsKnots(double b, double sigma, double sigmaPrime) {
        assertRelativelyClose(WeakCoupling.of(TABLE).sigma(b), sigma, 1e-10);
        assertRelativelyClose(WeakCoupling.of(TABLE).sigmaPrime(b), sigmaPrime, 1e-9);
    }

    @Test
    void mayStartAboveZero() {
        SpectralDensity box = SpectralDensity.tabulated(Spectrum.of(new double[] {3, 1}, new double[] {2, 2}));

        assertRelativelyClose(box.reorganizationEnergy(), 2 * log(3), 1e-13);
        assertRelativelyClose(box.correlationImaginary(5), 0.4 * (cos(15) - cos(5)), 1e-13);
        assertThat(box.frequencyStep(1e-3)).isEqualTo(2);
        assertThat(WeakCoupling.of(box).sigma(1)).isEqualTo(Baths.INF);
    }

    @Test
    void takesALongTable() {
        double[] x = IntStream.range(0, 20_001).mapToDouble(i -> 0.002 * i).toArray();
        SpectralDensity exact = SpectralDensity.ohmic(1).withExponentialCutoff(1);
        SpectralDensity table = SpectralDensity.tabulated(
                Spectrum.of(x, Arrays.stream(x).map(exact::value).toArray()));

        assertRelativelyClose(table.reorganizationEnergy(), 1, 1e-8);
        Baths.assertNear(table.correlation(2, 1), exact.correlation(2, 1), 1e-8);
        assertRelativelyClose(
                WeakCoupling.of(table).deltaPrime(3, 1), WeakCoupling.of(exact).deltaPrime(3, 1), 1e-5);
    }

    @Test
    void rejectsUnusableTables() {
        for (double[] x : new double[][] {{1}, {-1, 1}, {1, 1, 2}}) {
            assertThatIllegalArgumentException().isThrownBy(() -> SpectralDensity.tabulated(Spectrum.of(x, x)));
        }
    }

    @Test
    void describesTheFmoComplex() throws IOException {
        List<String[]> rows = Files.readAllLines(PublicData.path("baths/fmo_weights.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        double[] x =
                rows.stream().mapToDouble(row -> Double.parseDouble(row[0])).toArray();
        double[] y = IntStream.range(0, x.length)
                .mapToDouble(i -> x[i] * x[i] * Double.parseDouble(rows.get(i)[1]))
                .toArray();
        SpectralDensity fmo = SpectralDensity.tabulated(Spectrum.of(x, y));
        Complex expected = Complex.ofCartesian(-634.3897481511091, 1043.0103430306833);
        BathModes modes = BathModes.of(fmo, 30, 300);

        assertRelativelyClose(fmo.reorganizationEnergy(), 27.923564276263424, 1e-11);
        Baths.assertNear(fmo.correlation(0.02, Temperature.betaForWavenumbers(77)), expected, 1e-8);
        Baths.assertNear(BathModesTest.correlation(modes, 0.02).getImaginary(), expected.getImaginary(), 1e-8);
    }
}
