package org.spectral4j.cars;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.spectral4j.cars.internal.SpectrumColumns;
import org.spectral4j.core.internal.Checks;
import org.spectral4j.core.internal.Interruption;
import org.spectral4j.core.internal.Memory;

/** Reads a saved spectrum by its labels. Unlike the general reader it guesses nothing, so its result cannot drift. */
final class SavedSpectrumReader {
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    private SavedSpectrumReader() {}

    static CarsSpectrum read(Path file) throws IOException {
        try (BufferedReader reader = Files.newBufferedReader(file)) {
            // A file that is one long cell takes this much.
            Memory.requireDoubles(Files.size(file) / 2.0, () -> "reading it");
            reader.mark(1);
            if (reader.read() != BYTE_ORDER_MARK) {
                reader.reset();
            }
            return parse(CSVFormat.DEFAULT.parse(reader));
        } catch (UncheckedIOException | CharacterCodingException e) {
            throw new IOException(file + " is not CSV in UTF-8: " + e.getMessage(), e);
        } catch (IllegalArgumentException e) {
            throw new IOException(file + ": " + e.getMessage(), e);
        }
    }

    private static CarsSpectrum parse(CSVParser parser) {
        Iterator<CSVRecord> rows = parser.iterator();
        List<String> labels = rows.hasNext() ? rows.next().toList() : List.of();
        int wavelength = column(labels, SpectrumColumns.WAVELENGTH);
        int intensity = column(labels, SpectrumColumns.INTENSITY);
        DoubleStream.Builder wavenumbers = DoubleStream.builder();
        DoubleStream.Builder intensities = DoubleStream.builder();
        while (rows.hasNext()) {
            Interruption.check();
            CSVRecord row = rows.next();
            try {
                Checks.sameLength("the header", labels.size(), "the row", row.size());
                double nanometers = Checks.positive("the wavelength", Double.parseDouble(row.get(wavelength)));
                wavenumbers.add(SpectrumColumns.NANOMETERS_PER_CENTIMETER / nanometers);
                intensities.add(Checks.finite("the intensity", Double.parseDouble(row.get(intensity))));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("line " + parser.getCurrentLineNumber() + ": " + e.getMessage(), e);
            }
        }
        return CarsSpectrum.ofWavenumbers(
                wavenumbers.build().toArray(), intensities.build().toArray());
    }

    private static int column(List<String> labels, String label) {
        int index = labels.indexOf(label);
        if (index < 0) {
            throw new IllegalArgumentException("line 1 has no column \"" + label
                    + "\", so this is no saved CARS spectrum; SpectrumFiles.read takes other tables");
        }
        return index;
    }
}
