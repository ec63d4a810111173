package org.spectral4j.examples.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What one job found: a line for the console, and numbers and figures for the page. All text is plain. */
@SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency for two methods.
public final class Section {
    final List<Row> numbers = new ArrayList<>();
    final List<Figure> figures = new ArrayList<>();
    final String title;
    final String method;
    private String summary = "";

    /** Starts a section, with a few sentences on the input and the method. */
    public Section(String title, String method) {
        this.title = title;
        this.method = method;
    }

    /** Puts a result's {@code converged()} into words. */
    public static String state(boolean converged) {
        return converged ? "converged" : "not converged";
    }

    /** Sets the result line, which is in ASCII so that any console shows it. */
    public Section summary(String format, Object... values) {
        summary = String.format(Locale.ROOT, format, values);
        return this;
    }

    /** Returns the result line. */
    public String summary() {
        return summary;
    }

    /** Adds a row to the table of numbers. */
    public Section number(String label, String format, Object... values) {
        numbers.add(new Row(label, String.format(Locale.ROOT, format, values)));
        return this;
    }

    /** Adds a plot or a matrix. */
    public Section figure(Figure figure) {
        figures.add(figure);
        return this;
    }

    record Row(String label, String value) {}
}
