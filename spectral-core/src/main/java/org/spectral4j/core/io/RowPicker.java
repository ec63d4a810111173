package org.spectral4j.core.io;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.io.Names.Role;

/** Tells whether a table has one spectrum a row, and where its axis is. */
final class RowPicker {
    /** This many values in a row are a detector's pixels, however many rows there are. */
    private static final int DETECTOR_WIDTH = 256;

    /** How much longer one side of a table must be than the other to speak against the customary reading. */
    private static final int LOPSIDED = 4;

    /** The share by which one step of a smooth axis may differ from the last. */
    private static final double STEP_CHANGE = 0.1;

    private final Table table;

    RowPicker(Table table) {
        this.table = table;
    }

    /** The table read by rows because the caller says so. No column before {@code firstPoint} is under the axis. */
    RowLayout force(int firstPoint) {
        RowLayout labelled = underLabels();
        if (labelled == null) {
            return underFirstRow(firstPoint);
        }
        RowLayout bare = underFirstRow(labelled.points().get(0).index());
        return hasDefaultLabels(labelled) && firstRowIsAxis(bare) ? bare : labelled;
    }

    /** The table read by rows if its structure shows that; otherwise null. */
    @Nullable
    RowLayout detect() throws SpectrumFormatException {
        RowLayout labelled = underLabels();
        if (labelled == null) {
            RowLayout bare = underFirstRow(0);
            return firstRowIsAxis(bare) && !table.any(column -> column.role().isAxis()) ? bare : null;
        }
        if (!hasDefaultLabels(labelled)) {
            return labelsAreAxis(labelled) ? labelled : null;
        }
        Column first = labelled.points().get(0);
        RowLayout bare = underFirstRow(first.index());
        if (firstRowIsAxis(bare)) {
            return bare;
        }
        if (!labelled.others().isEmpty() && first.trend().isErratic()) {
            throw twoWays(labelled);
        }
        return null;
    }

    /** Under the longest run of labels that are numbers. */
    private @Nullable RowLayout underLabels() {
        NumberParser parser = new NumberParser(Syntax.DETECT);
        double[] labels = table.columns().stream()
                .mapToDouble(column -> parser.parse(numberIn(column.label())))
                .toArray();
        int bestFrom = 0;
        int bestTo = 0;
        int from = 0;
        for (int i = 0; i < labels.length; i++) {
            if (Double.isNaN(labels[i])) {
                from = i + 1;
            } else if (i + 1 - from > bestTo - bestFrom) {
                bestFrom = from;
                bestTo = i + 1;
            }
        }
        double[] axis = Arrays.copyOfRange(labels, bestFrom, bestTo);
        return axis.length < 2 ? null : new RowLayout(table, bestFrom, axis, 0);
    }

    /** R makes a name of a number by putting an X in front, with a point for the minus sign: "X.20.5". */
    private static String numberIn(String label) {
        if (label.startsWith("X.")) {
            return '-' + label.substring(2);
        }
        return label.startsWith("X") ? label.substring(1) : label;
    }

    private RowLayout underFirstRow(int first) {
        List<Column> columns = table.columns();
        int from = first;
        while (from < columns.size()
                && (columns.get(from).isText() || Double.isNaN(columns.get(from).get(0)))) {
            from++;
        }
        double[] axis = columns.stream()
                .skip(from)
                .takeWhile(column -> !column.isText())
                .mapToDouble(column -> column.get(0))
                .toArray();
        return new RowLayout(table, from, axis, 1);
    }

    /** Whether the labels are the 0, 1, … or X1, X2, … that a data frame is given, beside at most its row numbers. */
    private static boolean hasDefaultLabels(RowLayout rows) {
        return rows.axisCounts()
                && rows.others().size() <= 1
                && rows.others().stream().allMatch(column -> column.label().isEmpty() && column.counts());
    }

    private boolean firstRowIsAxis(RowLayout rows) {
        if (rows.width() < 3 || table.rows() < 2 || !rows.isOrdered()) {
            return false;
        }
        Trend down = rows.points().get(0).trend();
        if (!down.isMonotonic() && !down.isStepwise()) {
            return rows.width() >= Trend.TELLING_LENGTH || rows.width() > table.rows();
        }
        return table.rows() < Trend.TELLING_LENGTH && firstRowStandsOut(rows);
    }

    /** The first column is in order too, but is so short that this may be chance. */
    private boolean firstRowStandsOut(RowLayout rows) {
        List<Column> points = rows.points();
        if (rows.width() < Trend.TELLING_LENGTH) {
            return rows.width() > table.rows() && isSmooth(points, 0) && !isSmooth(points, 1);
        }
        return rows.width() > LOPSIDED * table.rows()
                || !Trend.of(0, points.size(), i -> points.get(i).get(1)).isMonotonic();
    }

    private static boolean isSmooth(List<Column> points, int row) {
        double[] v = points.stream().mapToDouble(column -> column.get(row)).toArray();
        return v.length > 3
                && IntStream.range(2, v.length)
                        .allMatch(i -> Math.abs((v[i] - v[i - 1]) / (v[i - 1] - v[i - 2]) - 1) < STEP_CHANGE);
    }

    /** Numbers head the columns in both layouts: as the axis, or as a time or a temperature for each spectrum. */
    private boolean labelsAreAxis(RowLayout rows) throws SpectrumFormatException {
        List<Column> numbers = rows.others().stream().filter(Column::hasNumbers).toList();
        boolean namesAxis =
                numbers.stream().map(Column::role).anyMatch(role -> role.isSpectral() || role == Role.PIXEL);
        if (rows.others().isEmpty()) {
            return rows.isOrdered() && !rows.points().get(0).trend().isMonotonic();
        }
        if (numbers.size() != 1 || rows.others().get(0).isText()) {
            return !namesAxis;
        }
        Column side = numbers.get(0);
        if (!side.trend().isStrict()) {
            return !namesAxis && (rows.isOrdered() || !side.trend().isMonotonic());
        }
        return rows.isOrdered() && byProportions(rows, side, namesAxis);
    }

    /** Both the labels and the column beside them could be the axis. */
    private boolean byProportions(RowLayout rows, Column side, boolean namesAxis) throws SpectrumFormatException {
        boolean wide = rows.width() >= DETECTOR_WIDTH;
        if (side.role() == Role.COORDINATE) {
            return true;
        }
        if (namesAxis || rows.axisCounts()) {
            int plausibleLength = namesAxis ? LOPSIDED * Trend.TELLING_LENGTH : rows.width();
            if (wide && table.rows() < plausibleLength) {
                throw twoWays(rows);
            }
            return false;
        }
        return wide || isShort(rows, side);
    }

    private boolean isShort(RowLayout rows, Column side) throws SpectrumFormatException {
        if (side.role() == Role.OTHER_AXIS) {
            return table.rows() <= rows.width();
        }
        if (table.rows() > LOPSIDED * rows.width() && !side.counts()) {
            throw twoWays(rows);
        }
        return true;
    }

    private SpectrumFormatException twoWays(RowLayout rows) {
        return table.error("the spectra may be the " + table.rows() + " rows or the " + rows.width() + " columns; "
                + "withLayout(Layout.ROWS) reads the first, withLayout(Layout.COLUMNS) the second");
    }
}
