package org.spectral4j.core.io;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.io.Cells.Kind;

/** Reads the rows of a table into its columns, to the end of the file. */
final class TableParser {
    private static final int CELLS_BETWEEN_MEMORY_CHECKS = 1 << 16;

    private final Source source;
    private final Shape shape;

    private final int labelCount;
    private final Notes notes;
    private final Column[] columns;
    private final int lead;

    /** Each row's line number less its index, which changes only where lines are passed over. */
    private final DoubleList lineOffsets = new DoubleList();

    private long nextMemoryCheck;

    /** The first line of text since the last row: the start of the footer, unless another row follows. */
    private @Nullable Line footer;

    TableParser(Source source, Shape shape, List<String> labels, Notes notes) {
        this.source = source;
        this.shape = shape;
        this.labelCount = labels.size();
        this.notes = notes;
        this.lead = shape.lead();
        this.columns = IntStream.range(0, shape.width())
                .mapToObj(i -> new Column(i, i < labels.size() ? labels.get(i) : "", shape.isText(i)))
                .toArray(Column[]::new);
    }

    Table read(Lines lines) throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            Cells cells = shape.split(line);
            if (cells.isBlank()) {
                continue;
            }
            if (isComment(cells)) {
                notes.add(line, shape.separator());
            } else if (footer == null && isRow(cells)) {
                add(cells);
            } else {
                addText(cells);
            }
        }
        int width = columns.length;
        while (width > 0 && isPadding(columns[width - 1])) {
            width--;
        }
        return new Table(source, List.of(columns).subList(0, width), lineOffsets, shape.separator());
    }

    /** A separator at the end of each row makes an empty column. One that would be picked by its label is kept. */
    private static boolean isPadding(Column column) {
        return column.isEmpty() && !column.role().isSpectral() && !column.role().isResult();
    }

    /** In a column of names, "#3" is a name. */
    private boolean isComment(Cells cells) {
        boolean named = shape.isText(0) && shape.fits(cells) && cells.kind(lead) == Kind.NUMBER;
        return cells.texts() > 0 && !named && cells.line().isComment();
    }

    private boolean isRow(Cells cells) {
        if (cells.texts() == 0) {
            return cells.numbers() > 0 || shape.fits(cells);
        }
        if (cells.kind(lead) == Kind.NUMBER) {
            boolean countsRows = cells.numbers() == 1 && cells.value(lead) == lineOffsets.size();
            return !(countsRows
                    && shape.separator() == ' '
                    && cells.text(lead + 1).matches("\\p{L}{4,}"));
        }
        boolean restAreNumbers = shape.fits(cells) && cells.numbers() >= shape.numberColumns() - 1;
        return restAreNumbers && (shape.isText(0) ? cells.numbers() > 0 : isSpoiledOrMissing(cells));
    }

    private boolean isSpoiledOrMissing(Cells cells) {
        return cells.kind(lead) == Kind.TEXT ? Damage.isSpoiledNumber(cells.text(lead)) : cells.numbers() > 0;
    }

    private void addText(Cells cells) throws SpectrumFormatException {
        Line line = cells.line();
        boolean complete = cells.numbers() >= Math.min(2, shape.numberColumns());
        if (footer != null && complete && cells.kind(lead) == Kind.NUMBER && (cells.texts() == 0 || fitsWell(cells))) {
            throw source.error(
                    footer.number(),
                    Source.quote(footer.text()) + " is not a row of numbers, but more rows follow at line "
                            + line.number() + "; mend it or, if the table starts below it, use withIgnoredLines");
        }
        if (footer == null && isSpoiledRow(cells)) {
            throw source.error(line.number(), Source.quote(line.text()) + " is not a row of numbers like the others");
        }
        footer = footer == null ? line : footer;
        notes.add(line, shape.separator());
    }

    private boolean fitsWell(Cells cells) {
        return shape.fits(cells) && cells.numbers() >= shape.numberColumns();
    }

    /** A last row that is cut short within a number, or has another separator. */
    private static boolean isSpoiledRow(Cells cells) {
        return cells.kind(0) == Kind.TEXT && cells.line().startsLikeNumber() && Damage.isSpoiledNumber(cells.text(0));
    }

    private void add(Cells cells) throws SpectrumFormatException {
        int line = cells.line().number();
        requireWidth(cells);
        long count = (lineOffsets.size() + 1L) * columns.length;
        source.requireValues(line, (double) count);
        lineOffsets.add(line - lineOffsets.size());
        for (Column column : columns) {
            column.add(cells);
        }
        if (count >= nextMemoryCheck) {
            nextMemoryCheck = count + CELLS_BETWEEN_MEMORY_CHECKS;
            long held = lineOffsets.footprint();
            for (Column column : columns) {
                held += column.footprint();
            }
            source.requireMemory(line, (double) held);
        }
    }

    /** A row may lack its remarks, or have them in a labelled column that the first rows left out. */
    private void requireWidth(Cells cells) throws SpectrumFormatException {
        if (cells.size() == columns.length) {
            return;
        }
        boolean lacksNumber = IntStream.range(cells.size(), columns.length)
                .anyMatch(i -> columns[i].hasNumbers() || (shape.isFilled(i) && !shape.isText(i)));
        boolean hasExtra = IntStream.range(columns.length, cells.filled())
                .anyMatch(i -> i >= labelCount || cells.kind(i) == Kind.NUMBER);
        if (lacksNumber || hasExtra) {
            int count = lacksNumber ? cells.size() : cells.filled();
            throw source.error(
                    cells.line().number(),
                    Source.quote(cells.line().text()) + " has " + count + (count == 1 ? " cell" : " cells")
                            + " where the other rows have " + shape.filledWidth());
        }
    }
}
