package org.spectral4j.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectral4j.core.io.Texts.points;
import static org.spectral4j.core.io.Texts.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;

/** The same one or two spectra in the many ways that programs write them. Each must be read with no options. */
class ExportsTest {
    private static final Spectrum FIRST = points(100.5, 7.25, 101.5, -2, 102.5, 1500.5, 103.5, 3);
    private static final Spectrum SECOND = points(100.5, 4, 101.5, 9.5, 102.5, 1, 103.5, 6);

    record Export(String title, String text) {}

    /** The files of a resource, each under a line "=== title". */
    static List<Export> exports(String resource) {
        try (InputStream in = ExportsTest.class.getResourceAsStream("/io/" + resource)) {
            return Arrays.stream(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("(?m)^=== "))
                    .skip(1)
                    .map(part -> part.split("\n", 2))
                    .map(part -> new Export(part[0], part[1]))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @TestFactory
    Stream<DynamicTest> oneSpectrum() {
        return DynamicTest.stream(exports("one-spectrum.txt").stream(), Export::title, export -> {
            FileContents contents = read(export.text());
            assertThat(contents.spectra()).containsExactly(FIRST);
            assertThat(contents.skippedLines()).isEmpty();
        });
    }

    /** A title goes on with the layout and the coordinates: "title | ROWS | 1 2;1 3". */
    @TestFactory
    Stream<DynamicTest> twoSpectra() {
        return DynamicTest.stream(exports("two-spectra.txt").stream(), Export::title, export -> {
            String[] expected = export.title().split(" \\| ?", -1);
            FileContents contents = read(export.text());
            SpectrumBatch batch = contents.batch();
            assertThat(batch.toList()).containsExactly(FIRST, SECOND);
            assertThat(contents.layout()).isEqualTo(Layout.valueOf(expected[1]));
            String[] places = expected[2].isEmpty() ? new String[] {"", ""} : expected[2].split(";");
            for (int i = 0; i < places.length; i++) {
                assertThat(batch.coordinates(i))
                        .containsExactly(Arrays.stream(places[i].split(" "))
                                .filter(word -> !word.isEmpty())
                                .mapToDouble(Double::parseDouble)
                                .toArray());
            }
        });
    }
}
