package org.spectral4j.core.io;

import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.assertj.core.api.ThrowableAssertAlternative;
import org.spectral4j.core.Spectrum;

/** Reads files that are given as text. */
final class Texts {
    static final SpectrumReader READER = SpectrumReader.defaults();

    private Texts() {}

    static ByteArrayInputStream stream(String text) {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    static FileContents read(String text) throws IOException {
        return read(READER, text);
    }

    static FileContents read(SpectrumReader reader, String text) throws IOException {
        return reader.read(stream(text), "f");
    }

    static FileContents read(byte[] bytes) throws IOException {
        return READER.read(new ByteArrayInputStream(bytes), "f");
    }

    static ThrowableAssertAlternative<SpectrumFormatException> refused(String text) {
        return refused(READER, text);
    }

    static ThrowableAssertAlternative<SpectrumFormatException> refused(SpectrumReader reader, String text) {
        return assertThatExceptionOfType(SpectrumFormatException.class).isThrownBy(() -> read(reader, text));
    }

    static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    static String cells(int count, String separator, IntFunction<Object> cell) {
        return IntStream.range(0, count).mapToObj(cell).map(String::valueOf).collect(Collectors.joining(separator));
    }

    /** The spectrum of the points x₀, y₀, x₁, y₁, …. */
    static Spectrum points(double... xy) {
        return Spectrum.of(
                IntStream.range(0, xy.length / 2).mapToDouble(i -> xy[2 * i]).toArray(),
                IntStream.range(0, xy.length / 2)
                        .mapToDouble(i -> xy[2 * i + 1])
                        .toArray());
    }

    /** Whole numbers from 100 to 199 that jump about as counts do. */
    static int noise(int i) {
        return 100 + (int) ((i * 7919L * i + 37L * i + 11) % 100);
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
