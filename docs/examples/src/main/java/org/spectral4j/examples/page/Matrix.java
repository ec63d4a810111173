package org.spectral4j.examples.page;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A square table of non-negative numbers, shaded by size. */
public final class Matrix implements Figure {
    private final String caption;
    private final List<String> names;
    private final double[][] values;

    /** Takes one name for each row. */
    public Matrix(String caption, List<String> names, double[][] values) {
        this.caption = caption;
        this.names = names;
        this.values = values;
    }

    @Override
    public String caption() {
        return caption;
    }

    @Override
    public String html() {
        double largest = Arrays.stream(values).flatMapToDouble(Arrays::stream).reduce(Double.MIN_NORMAL, Math::max);
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table class=\"matrix\"><tr><td></td>");
        for (int column = 1; column <= names.size(); column++) {
            html.append("<th>").append(column).append("</th>");
        }
        for (int row = 0; row < names.size(); row++) {
            html.append("</tr><tr><th class=\"name\">").append(Page.escape((row + 1) + ". " + names.get(row)));
            html.append("</th>");
            for (double value : values[row]) {
                html.append(String.format(
                        Locale.ROOT,
                        "<td style=\"background:rgba(0,114,178,%.2f)\">%.0f</td>",
                        0.5 * value / largest,
                        value));
            }
        }
        return html.append("</tr></table></div>").toString();
    }
}
