package org.spectral4j.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.spectral4j.core.io.Names.Role;

/** A table with one spectrum a row, under an axis that is its header or its first row. */
final class RowLayout {
    private final Table table;
    private final List<Column> points;
    private final List<Column> others;
    private final double[] axis;
    private final int firstRow;

    /** The axis belongs to the columns that start at {@code from}. */
    RowLayout(Table table, int from, double[] axis, int firstRow) {
        this.table = table;
        this.points = table.columns().subList(from, from + axis.length);
        this.others = table.where(c -> !c.isEmpty() && (c.index() < from || c.index() >= from + axis.length));
        this.axis = axis;
        this.firstRow = firstRow;
    }

    /** The columns under the axis. */
    List<Column> points() {
        return points;
    }

    /** The columns beside the axis. */
    List<Column> others() {
        return others;
    }

    int width() {
        return axis.length;
    }

    boolean isOrdered() {
        return Trend.of(0, axis.length, i -> axis[i]).isStrict();
    }

    boolean axisCounts() {
        return Trend.counts(0, axis.length, i -> axis[i]);
    }

    boolean axisStartsAtZero() {
        return Trend.startsAtZero(axis[0], axis[1]);
    }

    Profile across() {
        return Profile.across(points, table.rows());
    }

    Profile down() {
        return Profile.down(points, table.rows());
    }

    /** The columns beside the axis, without the row numbers of a stored batch or of a data frame. */
    List<Column> keyColumns() {
        return others.stream().filter(column -> !isRowNumbers(column)).toList();
    }

    private boolean isRowNumbers(Column column) {
        if (column.index() > 0 || !column.counts()) {
            return false;
        }
        boolean labelsFollow = others.stream().anyMatch(other -> !other.label().isEmpty());
        boolean unlabelled = column.label().isEmpty() && (labelsFollow || firstRow > 0);
        return column.role() == Role.INDEX || unlabelled;
    }

    Found read(Keys keys, List<String> coordinateNames, char decimalMark) throws SpectrumFormatException {
        List<Column> used = new ArrayList<>(keys.numbers());
        points.stream().filter(column -> !column.isEmpty()).forEach(used::add);
        table.requireNumbers(used, decimalMark);
        Collector collector = new Collector(table.source());
        DoubleList[] values = points.stream().map(Column::values).toArray(DoubleList[]::new);
        for (int row = firstRow; row < table.rows(); row++) {
            int line = table.line(row);
            collector.reserve(line, axis.length);
            double[] y = new double[axis.length];
            for (int i = 0; i < y.length; i++) {
                y[i] = values[i].get(row);
                values[i].releaseBefore(row);
            }
            if (Arrays.stream(y).allMatch(Double::isNaN)) {
                collector.skip(line);
            } else {
                collector.add(keys.name(row), axis, y, keys.coordinates(row), point -> line);
            }
        }
        return collector.finish(Layout.ROWS, Found.Pick.NONE, List.of(), coordinateNames);
    }
}
