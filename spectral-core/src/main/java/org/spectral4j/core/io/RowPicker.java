package org.spectral4j.core.io;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.io.Names.Role;

/** Tells whether a table has one spectrum a row, and where its axis is. */
final class RowPicker {
    /** This many values in a row are a detector's pixels, however many rows there are. */
    private static final int DETECTOR_WIDTH = 256;

    /** Fewer labels than this that count from 0 are the numbers of spectra, and not of pixels. */
    private static final int SHORTEST_DETECTOR = 32;

    /** How much longer one side of a table must be than the other to speak against the customary reading. */
    private static final int LOPSIDED = 4;

    /** A label that is a position with a word for the axis or its unit: "wn_100", "100 cm-1", or the "X100" of R. */
    private static final Pattern POSITION =
            Pattern.compile("(?i)(?:(?:x|wn|wl|wave\\w*?|shift)[ _]?)?(-?\\d[\\d.,]*)(?: ?(?:cm-1|cm⁻¹|1/cm|nm))?");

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
        if (hasDefaultLabels(labelled)) {
            return underDefaultLabels(labelled);
        }
        return labelsAreAxis(labelled) ? labelled : null;
    }

    /** Labels that count are no axis if the table has one, and are pixel numbers if it has none. */
    private @Nullable RowLayout underDefaultLabels(RowLayout labelled) throws SpectrumFormatException {
        Column first = labelled.points().get(0);
        RowLayout bare = underFirstRow(first.index());
        if (firstRowIsAxis(bare)) {
            return bare;
        }

        boolean mayBeRows = labelled.width() >= Trend.TELLING_LENGTH && !hasAxisColumn(labelled);
        if (labelled.others().isEmpty()) {
            return mayBeRows ? labelled : null;
        }
        if (mayBeRows || first.trend().isErratic()) {
            throw twoWays(labelled);
        }
        return null;
    }

    /** Whether the first column under the labels runs like an axis, over too many rows for that to be chance. */
    private boolean hasAxisColumn(RowLayout rows) {
        return table.rows() >= Math.min(rows.width(), Trend.TELLING_LENGTH)
                && !rows.points().get(0).trend().isErratic();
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

    private static String numberIn(String label) {
        // R puts a point for the minus sign.
        Matcher position = POSITION.matcher(label.startsWith("X.") ? '-' + label.substring(2) : label);
        return position.matches() ? position.group(1) : label;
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
        return firstRowStandsOut(rows);
    }

    /** The first column is in order too, which is chance if it is short, or a band that grows from row to row. */
    private boolean firstRowStandsOut(RowLayout rows) {
        List<Column> points = rows.points();
        if (rows.width() < Trend.TELLING_LENGTH) {
            return rows.width() > table.rows() && isSmooth(points, 0) && !isSmooth(points, 1);
        }
        Trend second = Trend.of(0, points.size(), i -> points.get(i).get(1));
        if (table.rows() < Trend.TELLING_LENGTH && (rows.width() > LOPSIDED * table.rows() || !second.isMonotonic())) {
            return true;
        }
        boolean smoothColumn = table.rows() > 2 && Trend.isSmooth(table.rows(), points.get(0)::get);
        return isSmooth(points, 0) && !smoothColumn;
    }

    private static boolean isSmooth(List<Column> points, int row) {
        return points.size() > 3
                && Trend.isSmooth(points.size(), i -> points.get(i).get(row));
    }

    /** Numbers head the columns in both layouts: as the axis, or as a time or a temperature for each spectrum. */
    private boolean labelsAreAxis(RowLayout rows) throws SpectrumFormatException {
        List<Column> numbers = rows.others().stream().filter(Column::hasNumbers).toList();
        boolean namesAxis =
                numbers.stream().map(Column::role).anyMatch(role -> role.isSpectral() || role == Role.PIXEL);
        if (rows.others().isEmpty()) {
            return rows.isOrdered() && !hasAxisColumn(rows);
        }
        if (numbers.size() != 1 || rows.others().get(0).isText()) {
            return !namesAxis && !startsWithOwnAxis(rows);
        }
        Column side = numbers.get(0);
        if (!side.trend().isStrict()) {
            return !namesAxis && (rows.isOrdered() || !side.trend().isMonotonic());
        }
        return rows.isOrdered() && unlessContradicted(rows, side, namesAxis);
    }

    private boolean unlessContradicted(RowLayout rows, Column side, boolean namesAxis) throws SpectrumFormatException {
        boolean byRows = byProportions(rows, side, namesAxis);
        if (byRows ? runsDown(rows, side) : runsAcross(rows, side, namesAxis)) {
            throw twoWays(rows);
        }
        return byRows;
    }

    /** Whether the values, or times along the top, speak for an axis down the side. Times from 0 are never one. */
    private boolean runsDown(RowLayout rows, Column side) {
        boolean named = side.role() == Role.COORDINATE;
        if (!startsAtZero(side)) {
            return (!named && rows.axisStartsAtZero()) || rows.down().dominates(rows.across());
        }
        return side.counts() && !named && rows.down().dominates(rows.across());
    }

    /** Whether the values, or times beside what may be pixel numbers, speak for an axis along the top. */
    private boolean runsAcross(RowLayout rows, Column side, boolean namesAxis) {
        if (namesAxis && table.rows() >= rows.width()) {
            return false;
        }
        boolean timedPixels = !namesAxis && rows.width() >= SHORTEST_DETECTOR && startsAtZero(side);
        return timedPixels || rows.across().dominates(rows.down());
    }

    private boolean startsAtZero(Column side) {
        return table.rows() > 1 && Trend.startsAtZero(side.get(0), side.get(1));
    }

    /** Whether only some spectra have numbers for names: "shift, glass, quartz, 1, 2". */
    private static boolean startsWithOwnAxis(RowLayout rows) {
        Column first = rows.others().get(0);
        return rows.width() < DETECTOR_WIDTH
                && first.index() == 0
                && first.hasNumbers()
                && first.trend().isStrict()
                && !first.counts()
                && rows.others().stream()
                        .skip(1)
                        .anyMatch(c -> c.role() == Role.UNKNOWN && !c.label().isEmpty());
    }

    /** Both the labels and the column beside them could be the axis. */
    private boolean byProportions(RowLayout rows, Column side, boolean namesAxis) throws SpectrumFormatException {
        boolean wide = rows.width() >= DETECTOR_WIDTH;
        if (isNamedForRows(rows, side)) {
            return true;
        }
        if (namesAxis || rows.axisCounts()) {
            int plausibleLength = Trend.TELLING_LENGTH;
            if (wide) {
                plausibleLength = namesAxis ? LOPSIDED * Trend.TELLING_LENGTH : rows.width();
            }
            if (table.rows() < plausibleLength && (wide || (!namesAxis && rows.width() >= Trend.TELLING_LENGTH))) {
                throw twoWays(rows);
            }
            return false;
        }
        return wide || isShort(rows, side);
    }

    /** The corner names a coordinate or, above the numbers of a few spectra, the axis in the row that it starts. */
    private boolean isNamedForRows(RowLayout rows, Column side) {
        boolean namesTop = side.role().isSpectral() && side.counts() && !rows.axisCounts();
        return side.role() == Role.COORDINATE || (namesTop && rows.width() > table.rows());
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
