package org.spectral4j.core.io;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;

/** Takes one stream through the stages of reading: unpacking, lines, format, table, spectra. */
final class Parser {
    private final Source source;
    private final Syntax syntax;
    private final Picks picks;
    private final Notes notes = new Notes();

    Parser(Source source, Syntax syntax, Picks picks) {
        this.source = source;
        this.syntax = syntax;
        this.picks = picks;
    }

    FileContents parse(InputStream stream) throws IOException {
        try (InputStream in = new UnpackedInput(stream, source)) {
            Lines lines = new Lines(in, syntax.charset(), source);
            int ignored = 0;
            while (ignored < syntax.ignoredLines() && lines.next() != null) {
                ignored++;
            }
            List<Line> sample = Sample.take(lines);
            if (picks.layout() == Layout.JCAMP_DX || JcampReader.recognizes(sample)) {
                return readJcamp(sample, lines);
            }
            if (StoredCsv.isBatch(sample) && picks.equals(Picks.DEFAULT)) {
                return contents(StoredCsv.readBatch(source, sample, lines, notes), lines, ',', '.');
            }
            return readTable(Sample.unwrap(sample), lines);
        }
    }

    private FileContents readJcamp(List<Line> sample, Lines lines) throws IOException {
        if (picks.namesColumns() || (picks.layout() != null && picks.layout() != Layout.JCAMP_DX)) {
            throw source.error("is JCAMP-DX, which has no columns or layout to pick");
        }
        lines.unread(sample);
        return contents(new JcampReader(source, notes).read(lines), lines, Cells.NO_SEPARATOR, '.');
    }

    private FileContents readTable(List<Line> sample, Lines lines) throws IOException {
        boolean wantsColumn = picks.layout() == Layout.SINGLE_COLUMN;
        Shape shape = Dialect.detect(source, sample, syntax, wantsColumn);
        Preamble.Parts parts = new Preamble(source, sample, shape).divide();
        parts.notes().forEach(line -> notes.add(line, shape.separator()));
        lines.unread(parts.rest());
        Table table = new TableParser(source, shape, parts.labels(), notes).read(lines);
        char givenMark = shape.decimalMark();
        Found found = new TableReader(table, picks, givenMark).read();
        return contents(found, lines, table.separator(), givenMark == Syntax.DETECT ? table.decimalMark() : givenMark);
    }

    private FileContents contents(Found found, Lines lines, char separator, char decimalMark) {
        return new FileContents(
                found,
                new FileContents.Text(
                        source.name(),
                        lines.charset().name(),
                        separator,
                        decimalMark,
                        notes.metadata(),
                        notes.lines()));
    }
}
