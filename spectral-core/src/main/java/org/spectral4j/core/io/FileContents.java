package org.spectral4j.core.io;

import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;

/** The spectra of a file, with what the reader picked, found around them and left out. It is immutable. */
public final class FileContents implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int NAMES_LISTED = 4;

    private final Found found;
    private final Text text;

    /** How the file is written, and what it says besides its numbers. */
    record Text(
            String source,
            String charset,
            char separator,
            char decimalMark,
            Map<String, String> metadata,
            List<String> comments)
            implements Serializable {}

    FileContents(Found found, Text text) {
        this.found = found;
        this.text = text;
    }

    /**
     * Returns the file's only spectrum.
     *
     * @return the spectrum
     * @throws SpectrumFormatException if the file holds several
     */
    public Spectrum spectrum() throws SpectrumFormatException {
        if (spectra().size() == 1) {
            return spectra().get(0);
        }
        String listed = names().stream()
                .limit(NAMES_LISTED)
                .filter(name -> !name.isEmpty())
                .map(Source::quote)
                .collect(Collectors.joining(", "));
        String names = listed.isEmpty() ? "" : " (" + listed + (names().size() > NAMES_LISTED ? ", …)" : ")");
        throw Source.failure(
                text.source(),
                "holds " + spectra().size() + " spectra" + names + "; readAll or readBatch reads them all"
                        + (layout() == Layout.COLUMNS ? ", and withYColumns picks one" : ""));
    }

    /**
     * Returns all spectra.
     *
     * @return an unmodifiable list of at least one, in the order of the file
     */
    public List<Spectrum> spectra() {
        return found.spectra();
    }

    /**
     * Returns all spectra as a batch, with the coordinates that the file gives them. The values are not copied.
     *
     * @return the batch
     * @throws SpectrumFormatException if the axes differ, as they do when only some spectra miss a point
     */
    public SpectrumBatch batch() throws SpectrumFormatException {
        SpectrumBatch batch;
        try {
            batch = SpectrumBatch.of(spectra());
        } catch (IllegalArgumentException e) {
            int skipped = found.skippedLines().nextSetBit(0);
            throw Source.failure(
                    text.source(),
                    "the spectra are not on one axis" + (skipped < 0 ? "" : " (line " + skipped + " misses a value)")
                            + "; readAll reads them as they are");
        }
        return batch.withCoordinates(coordinateNames(), found.coordinates().toArray(double[][]::new));
    }

    /**
     * Returns the name of each spectrum: its column's label, the text cells of its rows, or its block's title.
     *
     * @return an unmodifiable list as long as {@link #spectra()}, with an empty string where there is no name
     */
    public List<String> names() {
        return found.names();
    }

    /**
     * Returns the names of the coordinates. Those without a label are "coordinate 1", "coordinate 2", and so on.
     *
     * @return an unmodifiable list, empty if the spectra have no coordinates
     */
    public List<String> coordinateNames() {
        return found.coordinateNames();
    }

    /**
     * Returns the coordinates of one spectrum, also where the spectra make no batch.
     *
     * @param index the spectrum's place in {@link #spectra()}
     * @return a copy, in the order of {@link #coordinateNames()}
     */
    public double[] coordinates(int index) {
        return found.coordinates().get(index).clone();
    }

    /**
     * Returns how the spectra were arranged.
     *
     * @return the layout that was given or detected
     */
    public Layout layout() {
        return found.layout();
    }

    /**
     * Returns the label of the column that was taken for x, or the x units of JCAMP-DX.
     *
     * @return the label, or an empty string if there is none
     */
    public String xLabel() {
        return found.x().label();
    }

    /**
     * Returns the labels of the columns that were taken for y, or the y units of JCAMP-DX.
     *
     * @return an unmodifiable list, with an empty string for a column without a label; empty for {@link Layout#ROWS}
     */
    public List<String> yLabels() {
        return found.y().stream().map(Found.Pick::label).toList();
    }

    /**
     * Returns the index of the column that was taken for x.
     *
     * @return from 0, or -1 if the layout has no such column
     */
    public int xColumn() {
        return found.x().index();
    }

    /**
     * Returns the indices of the columns that were taken for y.
     *
     * @return each from 0; empty if the layout has no such columns
     */
    public int[] yColumns() {
        return found.y().stream()
                .mapToInt(Found.Pick::index)
                .filter(index -> index >= 0)
                .toArray();
    }

    /**
     * Returns the separator of the cells.
     *
     * @return a space for any run of white space; nothing for one cell a line and for JCAMP-DX
     */
    public Optional<Character> separator() {
        return text.separator() == Cells.NO_SEPARATOR ? Optional.empty() : Optional.of(text.separator());
    }

    /**
     * Returns the decimal mark.
     *
     * @return '.' or ','
     */
    public char decimalMark() {
        return text.decimalMark();
    }

    /**
     * Returns the encoding of the text.
     *
     * @return the one that was given or detected; UTF-8 for plain ASCII, and windows-1252 for Latin-1
     */
    public Charset charset() {
        return Charset.forName(text.charset());
    }

    /**
     * Returns the settings in the header and the footer, or the labelled records of JCAMP-DX. Of several with one name
     * the first is kept.
     *
     * @return an unmodifiable map from name to value, in the order of the file
     */
    public Map<String, String> metadata() {
        return Collections.unmodifiableMap(text.metadata());
    }

    /**
     * Returns the title, comment and footer lines of a table as they stand, up to about a million characters.
     *
     * @return an unmodifiable list
     */
    public List<String> comments() {
        return Collections.unmodifiableList(text.comments());
    }

    /**
     * Returns the lines on which a point was left out because its x or y is blank or marked as missing.
     *
     * @return line numbers from 1, ascending
     */
    public int[] skippedLines() {
        return found.skippedLines().stream().toArray();
    }

    @Override
    public String toString() {
        int count = spectra().size();
        return "FileContents[" + text.source() + ": " + count + (count == 1 ? " spectrum, " : " spectra, ") + layout()
                + ", " + found.skippedLines().cardinality() + " skipped]";
    }
}
