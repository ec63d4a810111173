package org.spectral4j.core.io;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The (XY..XY) form of points and peak tables. A width or a multiplicity after each pair is passed over. */
final class JcampPairs implements JcampData {
    private static final Pattern FIELD = Pattern.compile("[^\\s,;()]++");

    private final Source source;
    private final JcampPoints points;
    private final int groupSize;
    private final double xFactor;
    private final DoubleList x = new DoubleList();
    private final NumberParser parser = new NumberParser('.');

    JcampPairs(Source source, JcampPoints points, int groupSize, double xFactor) {
        this.source = source;
        this.points = points;
        this.groupSize = groupSize;
        this.xFactor = xFactor;
    }

    @Override
    public void read(Line line) throws SpectrumFormatException {
        int count = 0;
        for (Matcher field = FIELD.matcher(line.text()); field.find(); count++) {
            if (count % groupSize == 0) {
                x.add(number(line, field.group()) * xFactor);
            } else if (count % groupSize == 1) {
                points.add(line.number(), number(line, field.group()));
            }
        }
        if (count % groupSize != 0) {
            throw source.error(line.number(), Source.quote(line.text()) + " ends within a point");
        }
    }

    private double number(Line line, String field) throws SpectrumFormatException {
        double value = parser.parse(field);
        if (Double.isNaN(value) && !field.equals("?")) {
            throw source.error(line.number(), Source.quote(field) + " is not a finite number");
        }
        return value;
    }

    @Override
    public JcampPoints points() {
        return points;
    }

    @Override
    public double[] x() {
        return x.toArray();
    }
}
