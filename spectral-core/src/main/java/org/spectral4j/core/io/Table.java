package org.spectral4j.core.io;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.spectral4j.core.io.NumberParser.Mark;

/** All the cells of a text file, before it is known which of them make the spectra. */
final class Table {
    private static final int COLUMNS_LISTED = 8;

    private final Source source;
    private final List<Column> columns;
    private final DoubleList lineOffsets;
    private final char separator;

    Table(Source source, List<Column> columns, DoubleList lineOffsets, char separator) {
        this.source = source;
        this.columns = columns;
        this.lineOffsets = lineOffsets;
        this.separator = separator;
    }

    Source source() {
        return source;
    }

    char separator() {
        return separator;
    }

    char decimalMark() {
        return any(c -> c.firstWith(',') != null) && !any(c -> c.has(Mark.POINT)) ? ',' : '.';
    }

    List<Column> columns() {
        return columns;
    }

    List<Column> where(Predicate<Column> test) {
        return columns.stream().filter(test).toList();
    }

    boolean any(Predicate<Column> test) {
        return columns.stream().anyMatch(test);
    }

    int rows() {
        return lineOffsets.size();
    }

    int line(int row) {
        return row + (int) lineOffsets.get(row);
    }

    /** An error about the table as a whole, placed at its first row. */
    SpectrumFormatException error(String cause) {
        return rows() == 0 ? source.error(cause) : source.error(line(0), cause);
    }

    /** A few of the columns, for a message. */
    static String list(List<Column> columns) {
        return columns.stream().limit(COLUMNS_LISTED).map(Column::toString).collect(Collectors.joining(", "))
                + (columns.size() > COLUMNS_LISTED ? " and " + (columns.size() - COLUMNS_LISTED) + " more" : "");
    }

    /** The column with that index, or the one whose label is the name, has its words, or starts with them. */
    Column find(Picks.Ref ref) throws SpectrumFormatException {
        String name = ref.name();
        if (name == null) {
            if (ref.index() >= columns.size()) {
                throw error("there is no column " + ref.index() + "; they count from 0 to " + (columns.size() - 1));
            }
            return columns.get(ref.index());
        }
        String words = Names.words(name);
        List<Predicate<Column>> tests = List.of(
                column -> column.label().equals(name),
                column -> Names.words(column.label()).equals(words),
                column -> Names.name(column.label()).equals(words),
                column -> Names.words(column.label()).startsWith(words + ' '));
        List<Column> found = tests.stream()
                .map(this::where)
                .filter(list -> !list.isEmpty())
                .findFirst()
                .orElse(List.of());
        if (found.size() != 1) {
            throw error(Source.quote(name)
                    + (found.isEmpty() ? " names none of " + list(columns) : " names each of " + list(found)));
        }
        return found.get(0);
    }

    /** Requires the columns that are about to be used to hold numbers that can be read only one way. */
    void requireNumbers(List<Column> used, char givenMark) throws SpectrumFormatException {
        Column broken = null;
        Line first = new Line(Integer.MAX_VALUE, "");
        for (Column column : used) {
            Line text = column.firstText();
            if (text != null && text.number() < first.number()) {
                broken = column;
                first = text;
            }
        }
        if (broken != null) {
            throw source.error(
                    first.number(), Source.quote(first.text()) + " in " + broken + " is not a finite number");
        }
        for (Column column : used) {
            if (!column.hasNumbers()) {
                throw error(column + " has no numbers; withXColumn and withYColumns pick others");
            }
        }
        if (givenMark == Syntax.DETECT) {
            requireOneMark(used, '.');
            requireOneMark(used, ',');
        }
    }

    /** A mark must be the only one of its column, and known not to stand between thousands. */
    private void requireOneMark(List<Column> used, char mark) throws SpectrumFormatException {
        char other = mark == '.' ? ',' : '.';
        boolean customary = mark == '.' || separator == ';';
        boolean sure = any(column -> column.has(Mark.of(mark, true)))
                || (customary && !any(column -> column.has(Mark.of(other, true))));
        for (Column column : used) {
            Line cell = column.firstWith(mark);
            Line rival = column.firstWith(other);
            if (cell != null && rival != null && cell.number() > rival.number()) {
                throw source.error(
                        cell.number(),
                        Source.quote(cell.text()) + " has another decimal mark than " + Source.quote(rival.text())
                                + " at line " + rival.number() + "; withDecimalMark says which is right");
            }
            if (cell != null && !sure) {
                throw source.error(
                        cell.number(),
                        "in " + Source.quote(cell.text()) + " the '" + mark + "' may be the decimal mark or stand "
                                + "between thousands; withDecimalMark('" + mark + "') reads the first, "
                                + "withDecimalMark('" + other + "') the second");
            }
        }
    }
}
