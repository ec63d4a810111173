package org.spectral4j.core.io;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles the layout of a table, and takes the spectra from it. */
final class TableReader {
    private final Table table;
    private final Picks picks;
    private final char decimalMark;
    private final List<Column> givenY;
    private final List<Column> givenKeys;

    TableReader(Table table, Picks picks, char decimalMark) throws SpectrumFormatException {
        this.table = table;
        this.picks = picks;
        this.decimalMark = decimalMark;
        this.givenY = find(table, picks.y());
        this.givenKeys = find(table, picks.coordinates());
    }

    private static List<Column> find(Table table, List<Picks.Ref> refs) throws SpectrumFormatException {
        List<Column> columns = new ArrayList<>();
        for (Picks.Ref ref : refs) {
            columns.add(table.find(ref));
        }
        return columns.stream().distinct().toList();
    }

    Found read() throws SpectrumFormatException {
        if (!table.any(Column::hasNumbers)) {
            throw table.error("has no rows of numbers");
        }
        if (picks.layout() == Layout.SINGLE_COLUMN) {
            return singleColumn();
        }
        RowLayout rows = rows();
        if (rows == null) {
            return byColumns();
        }
        Keys keys = Keys.of(table, givenKeys.isEmpty() ? rows.keyColumns() : givenKeys);
        return rows.read(keys, keys.coordinateNames(), decimalMark);
    }

    private @Nullable RowLayout rows() throws SpectrumFormatException {
        if (picks.layout() == Layout.ROWS) {
            return new RowPicker(table)
                    .force(givenKeys.stream()
                            .mapToInt(key -> key.index() + 1)
                            .max()
                            .orElse(0));
        }
        return picks.layout() == null && !picks.namesColumns() ? new RowPicker(table).detect() : null;
    }

    private Found singleColumn() throws SpectrumFormatException {
        List<Column> numbers = givenY.isEmpty() ? table.where(Column::hasNumbers) : givenY;
        if (givenY.isEmpty()
                && table.rows() == 1
                && numbers.size() > 2
                && numbers.get(1).label().isEmpty()) {
            return singleRow(table.columns());
        }
        if (givenY.isEmpty() && numbers.size() == 2 && isRowNumbers(numbers.get(0))) {
            numbers = numbers.subList(1, 2);
        }
        if (numbers.size() > 1) {
            throw table.error(
                    "one column is wanted, but there are " + Table.list(numbers) + "; withYColumns picks one");
        }
        table.requireNumbers(numbers, decimalMark);
        Column column = numbers.get(0);
        Collector collector = new Collector(table.source());
        collector.reserve(table.line(0), table.rows());
        double[] x = IntStream.range(0, table.rows()).asDoubleStream().toArray();
        collector.add(column.label(), x, column.values().toArray(), new double[0], table::line);
        return collector.finish(Layout.SINGLE_COLUMN, Found.Pick.NONE, List.of(column.asPick()), List.of());
    }

    /** A vector that was written as one line. */
    private Found singleRow(List<Column> cells) throws SpectrumFormatException {
        table.requireNumbers(cells.stream().filter(cell -> !cell.isEmpty()).toList(), decimalMark);
        Collector collector = new Collector(table.source());
        double[] x = IntStream.range(0, cells.size()).asDoubleStream().toArray();
        double[] y = cells.stream().mapToDouble(cell -> cell.get(0)).toArray();
        collector.add("", x, y, new double[0], point -> table.line(0));
        return collector.finish(Layout.SINGLE_COLUMN, Found.Pick.NONE, List.of(), List.of());
    }

    private static boolean isRowNumbers(Column column) {
        return column.counts() && !column.role().isSpectral() && !column.isMeasured();
    }

    private Found byColumns() throws SpectrumFormatException {
        AxisPicker picker = new AxisPicker(
                table, Stream.concat(givenY.stream(), givenKeys.stream()).toList());
        Picks.Ref givenX = picks.x();
        Column x = givenX == null ? picker.pick() : table.find(givenX);
        table.requireNumbers(List.of(x), decimalMark);
        KeyPicker sweeps = new KeyPicker(table, x);
        boolean mayBeLong = picks.layout() != Layout.COLUMNS;
        List<Column> keyColumns = givenKeys.isEmpty() && mayBeLong ? sweeps.keys(givenY) : givenKeys;
        BitSet blocks = keyColumns.isEmpty() && mayBeLong ? sweeps.blocks() : new BitSet();
        List<Column> values = givenY.isEmpty() ? values(x, keyColumns) : givenY;
        Keys keys = Keys.of(table, keyColumns);
        table.requireNumbers(
                Stream.concat(values.stream(), keys.numbers().stream()).toList(), decimalMark);
        if (picks.layout() == Layout.LONG || !keyColumns.isEmpty() || !blocks.isEmpty()) {
            return new LongLayout(table, x, keys).read(values, blocks);
        }
        if (givenX != null) {
            return ColumnLayout.shared(table, x, values);
        }
        picker.requireAxisLike(x);
        picker.requireNoNumberedHeader(x);
        return ColumnLayout.read(table, x, values, decimalMark);
    }

    private List<Column> values(Column x, List<Column> keys) throws SpectrumFormatException {
        List<Column> values = ValuePicker.pick(table, x, keys);
        if (!values.isEmpty()) {
            return values;
        }
        if (table.where(Column::hasNumbers).size() > 1) {
            throw table.error("none of " + Table.list(table.columns()) + " holds y; withYColumns picks one");
        }
        throw table.error("there is one column of numbers, not an x and a y; readColumn reads it, "
                + "and withLayout(Layout.SINGLE_COLUMN) numbers its points");
    }
}
