package org.spectral4j.core.io;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One block of a JCAMP-DX file, from its title to its end. */
final class JcampBlock {
    private static final int MAX_RECORDS = 10_000;
    private static final int LONGEST_VALUE = 2_000;
    private static final Pattern EVEN_FORM = Pattern.compile("\\(X\\+\\+\\(([YRI])\\.\\.\\1\\)\\)?");
    private static final Pattern PAIR_FORM = Pattern.compile("\\((XY[WM]?)(?:\\.\\.\\1)?\\)");

    private final Source source;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private @Nullable Entry last;
    private @Nullable JcampData data;
    private boolean inData;
    private boolean peaksOnly;
    private int blocks;

    private record Entry(String name, int line, StringBuilder value) {}

    JcampBlock(Source source) {
        this.source = source;
    }

    void put(String label, String name, Line value) {
        // "##=" is a comment, which may stand among the data.
        inData &= label.isEmpty();
        last = new Entry(name, value.number(), new StringBuilder());
        append(last, value.text());
        // A peak table after the spectrum may bring factors of its own.
        boolean settled = data != null && !peaksOnly && entries.containsKey(label);
        if (entries.size() < MAX_RECORDS && !label.isEmpty() && !settled) {
            entries.put(label, last);
        }
    }

    private static void append(Entry entry, String text) {
        StringBuilder value = entry.value();
        if (value.length() < LONGEST_VALUE) {
            value.append(value.isEmpty() ? "" : "\n").append(text, 0, Math.min(text.length(), LONGEST_VALUE));
        }
    }

    /** Takes a line that has no label: data, or more of the last value. */
    void continueWith(Line line) throws SpectrumFormatException {
        if (inData && data != null) {
            data.read(line);
        } else if (last != null) {
            append(last, line.text());
        }
    }

    /** A peak table beside a full spectrum only annotates it, and is passed over. */
    void startData(int line, String label, String form, long valuesBefore) throws SpectrumFormatException {
        boolean peaks = label.equals("PEAKTABLE");
        last = null;
        inData = data == null || (peaksOnly && !peaks);
        if (!inData && !peaks) {
            throw source.error(line, "a block has a second ##" + label + "=");
        }
        if (inData) {
            peaksOnly = peaks;
            data = decoder(line, form.replaceAll("\\s", "").toUpperCase(Locale.ROOT), valuesBefore);
        }
    }

    private JcampData decoder(int line, String form, long valuesBefore) throws SpectrumFormatException {
        double points = number("NPOINTS", -1);
        if (has("NPOINTS") && (points < 0 || points != Math.rint(points))) {
            throw source.error(lineOf("NPOINTS"), "##NPOINTS= must be a count, was " + Source.quote(text("NPOINTS")));
        }
        source.requireValues(lineOf("NPOINTS"), valuesBefore + points);
        JcampPoints store = new JcampPoints(source, (int) points, valuesBefore);
        var pairs = PAIR_FORM.matcher(form);
        if (pairs.matches()) {
            return new JcampPairs(source, store, pairs.group(1).length(), number("XFACTOR", 1));
        }
        if (!EVEN_FORM.matcher(form).matches()) {
            throw source.error(line, "the data form " + Source.quote(form) + " is not supported");
        }
        for (String label : new String[] {"NPOINTS", "FIRSTX", "LASTX"}) {
            if (!has(label)) {
                throw source.error(line, "(X++(Y..Y)) data need ##" + label + "= above them");
            }
        }
        source.requireMemory(lineOf("NPOINTS"), 2 * points);
        return new JcampSeries(source, store, number("FIRSTX", 0), number("LASTX", 0), number("XFACTOR", 1));
    }

    /** Adds the block's spectrum, and returns its number of points. */
    int addTo(Collector collector, int endLine) throws SpectrumFormatException {
        if (data == null) {
            return 0;
        }
        JcampPoints points = data.points();
        points.requireComplete(endLine);
        collector.reserve(endLine, points.size());
        double[] x = data.x();
        double[] y = points.scaled(number("YFACTOR", 1));
        for (int i = 0; i < x.length; i++) {
            if (Double.isInfinite(x[i]) || Double.isInfinite(y[i])) {
                throw source.error(points.line(i), "a value is too large for a double");
            }
        }
        collector.add(text("TITLE"), x, y, new double[0], points::line);
        return x.length;
    }

    boolean has(String label) {
        return !text(label).isEmpty() || (label.equals("TITLE") && entries.containsKey(label));
    }

    boolean hasData() {
        return data != null;
    }

    void countBlock() {
        blocks++;
    }

    /** Whether this is a link block that lacks nothing but its own end, which some programs leave out. */
    boolean hasAllBlocks() {
        return data == null && blocks > 0 && text("BLOCKS").equals(Integer.toString(blocks));
    }

    String text(String label) {
        Entry entry = entries.get(label);
        return entry == null ? "" : entry.value().toString();
    }

    private int lineOf(String label) {
        Entry entry = entries.get(label);
        return entry == null ? 1 : entry.line();
    }

    private double number(String label, double fallback) throws SpectrumFormatException {
        double value = has(label) ? new NumberParser(Syntax.DETECT).parse(text(label)) : fallback;
        if (Double.isNaN(value) || (value == 0 && label.endsWith("FACTOR"))) {
            throw source.error(lineOf(label), Source.quote(text(label)) + " is no value for ##" + label + "=");
        }
        return value;
    }

    void copyTo(Notes notes) {
        entries.values().forEach(entry -> notes.put(entry.name(), entry.value().toString()));
    }
}
