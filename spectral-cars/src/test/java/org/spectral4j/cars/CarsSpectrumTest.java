package org.spectral4j.cars;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.catchIOException;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.cars.species.LineMixing;
import org.spectral4j.core.io.SpectrumFormatException;

class CarsSpectrumTest {
    private static final Path SAMPLE = SavedFiles.SAMPLES.resolve("spectrum.csv");
    private static final Lasers LASERS = Lasers.of(500e-9, 625e-9, 700e-9, 800e-9);
    private static final CarsSpectrum THREE =
            CarsSpectrum.ofWavelengths(new double[] {312.5e-9, 400e-9, 500e-9}, new double[] {-0.5, 8, 2});

    @TempDir
    Path folder;

    @Test
    void isSortedByWavenumber() {
        assertClose(THREE.wavenumbers(), new double[] {20000, 25000, 32000}, 1e-10);
        assertClose(THREE.wavelengths(), new double[] {500e-9, 400e-9, 312.5e-9}, 1e-21);
        assertThat(THREE.intensities()).containsExactly(2, 8, -0.5);
    }

    @Test
    void normalizes() {
        assertThat(THREE.normalizedToMaximum().intensities()).containsExactly(0.25, 1, -0.0625);
        assertThat(THREE.normalizedToSum().intensities()).containsExactly(2 / 9.5, 8 / 9.5, -0.5 / 9.5);
        assertThatIllegalArgumentException()
                .isThrownBy(THREE.withIntensities(new double[3])::normalizedToMaximum)
                .withMessageContaining("the largest intensity");
    }

    @Test
    void ramanShiftsAreThoseThatEachLaserPumps() {
        assertClose(THREE.firstRamanShifts(LASERS), new double[] {4000, 9000, 16000}, 1e-10);
        assertClose(THREE.secondRamanShifts(LASERS), new double[] {0, 5000, 12000}, 1e-10);
    }

    /** The Q branch of N₂ starts at 2329.9 cm⁻¹, and the upper Fermi band of CO₂ is at 1388.2 cm⁻¹. */
    @Test
    void eachGasLiesOnTheAxisOfItsPump() {
        CarsSpectrum nitrogen = coldMixture(0);
        CarsSpectrum dioxide = coldMixture(1);
        assertThat(nitrogen.firstRamanShifts(Setups.DUAL_PUMP)[highest(nitrogen)])
                .isBetween(2328.0, 2330.0);
        assertThat(dioxide.secondRamanShifts(Setups.DUAL_PUMP)[highest(dioxide)])
                .isBetween(1387.7, 1388.7);
    }

    private static CarsSpectrum coldMixture(double dioxideFraction) {
        return Setups.dualPump(new double[] {300, 300, 300, 300, dioxideFraction}, LineMixing.ISOLATED)
                .simulate(Setups.range(20040, 0.25, 841));
    }

    private static int highest(CarsSpectrum spectrum) {
        return Arrays.stream(spectrum.normalizedToMaximum().intensities())
                .boxed()
                .toList()
                .indexOf(1.0);
    }

    @Test
    void cutsAtTheNearestPoints() {
        CarsSpectrum ten = CarsSpectrum.ofWavenumbers(Setups.range(2000, 100, 10), Setups.range(0, 1, 10));
        assertThat(ten.cutWavenumbers(2240, 2460).intensities()).containsExactly(2, 3, 4, 5);
        assertThat(ten.cutWavenumbers(1e9, 2790).intensities()).containsExactly(8, 9);
        assertThat(ten.cutWavelengths(4.0e-6, 4.5e-6).intensities()).containsExactly(2, 3, 4, 5);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ten.cutWavenumbers(1, 2))
                .withMessageContaining("meets");
    }

    @Test
    void refusesAxesThatCannotBeRight() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CarsSpectrum.ofWavelengths(new double[] {473, 474}, new double[2]))
                .withMessageContaining("wavelengths[0] must be a wavelength in meters");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> CarsSpectrum.ofWavenumbers(new double[] {1, 0}, new double[2]))
                .withMessageContaining("wavenumber must be positive");
    }

    @Test
    void savesInThePinnedFormat() throws IOException {
        Path file = folder.resolve("results").resolve("spectrum.csv");
        CarsSpectrum.ofWavenumbers(new double[] {LASERS.firstWavenumber(), 25000, 32000}, THREE.intensities())
                .write(file, LASERS);
        SavedFiles.assertSameFormat(file, SAMPLE, 1e-14);
    }

    @Test
    void loadsThePinnedSampleAlsoAfterASpreadsheetSavedIt() throws IOException {
        Path resaved = Files.writeString(
                folder.resolve("resaved.csv"),
                "\uFEFF" + Files.readString(SAMPLE).replace("\n", ",note\r\n"));
        CarsSpectrum expected =
                CarsSpectrum.ofWavenumbers(new double[] {20000, 25000, 32000}, new double[] {0.25, 1, -0.0625});
        assertThat(CarsSpectrum.read(SAMPLE)).isEqualTo(expected);
        assertThat(CarsSpectrum.read(resaved)).isEqualTo(expected).hasSameHashCodeAs(expected);
    }

    @ParameterizedTest
    @CsvSource({"';', ',', windows-1252", "'\t', ',', UTF-16", "'\t', ., UTF-8", "',', ., US-ASCII"})
    void loadsTheDialectsOfSpreadsheets(char separator, char decimalMark, Charset charset) throws IOException {
        String text = Files.readString(SAMPLE)
                .replace(',', separator)
                .replaceAll("\\.0\\b", "")
                .replaceAll("\\.(?=\\d)", String.valueOf(decimalMark));
        String emptyRow = String.valueOf(separator).repeat(4) + "\n";
        Path resaved = Files.write(folder.resolve("resaved.csv"), (text + emptyRow).getBytes(charset));
        assertThat(CarsSpectrum.read(resaved)).isEqualTo(CarsSpectrum.read(SAMPLE));
    }

    /** Short tables of round numbers are those that a reader could take for another layout. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 5, 2000})
    void loadsWhatItSaved(int size) throws IOException {
        Path file = folder.resolve("spectrum.csv");
        for (Lasers lasers : List.of(LASERS, Setups.SINGLE_PUMP)) {
            for (double slope : new double[] {0, 1, -1e-3}) {
                CarsSpectrum spectrum =
                        CarsSpectrum.ofWavenumbers(Setups.range(20000, 5000, size), Setups.range(1, slope, size));
                spectrum.write(file, lasers);
                CarsSpectrum loaded = CarsSpectrum.read(file);
                assertClose(loaded.wavenumbers(), spectrum.wavenumbers(), 1e-8);
                assertThat(loaded.intensities())
                        .isEqualTo(spectrum.normalizedToMaximum().intensities());
            }
        }
    }

    @Test
    void aBrokenTableIsRefusedWithItsLine() throws IOException {
        String good = Files.readString(SAMPLE);
        assertThat(List.of(
                        refusal(good.replace("1.0,1.0", "x,1.0"), "line 3"),
                        refusal(good.substring(0, good.length() - 10), "line 4"),
                        refusal("x,y\n1,2\n", "intensity (a.u.)"),
                        refusal("", "")))
                .hasOnlyElementsOfType(SpectrumFormatException.class);
    }

    @Test
    void aTableThatWouldLoadAsAnotherSpectrumIsRefused() throws IOException {
        String good = Files.readString(SAMPLE);
        refusal(good.replace("1.0,1.0", "NaN,1.0"), "line 3");
        refusal(good.replace("400.0,", ","), "line 3");
        refusal(good.replace("(nm)", "(µm)"), "(nm)");
        refusal(good.replace(",intensity (a.u.)", ",intensity (dB)"), "intensity (a.u.)");
        refusal(good.replace(",intensity (a.u.)", ",other"), "intensity (a.u.)");
        refusal(good.replace("400.0,", "500.0,"), "500.0");
        refusal(good.replace("312.5,", "-312.5,"), "wavelength must be positive");
    }

    private IOException refusal(String content, String cause) throws IOException {
        Path file = Files.writeString(folder.resolve("broken.csv"), content);
        IOException failure = catchIOException(() -> CarsSpectrum.read(file));
        assertThat(failure).hasMessageContainingAll("broken.csv", cause);
        return failure;
    }
}
