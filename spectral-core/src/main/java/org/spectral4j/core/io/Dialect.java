package org.spectral4j.core.io;

import java.util.ArrayList;
import java.util.List;

/** Finds how the rows of a file are written. */
final class Dialect {

    /** In order of precedence. Spaces come last, since they are also found within cells. */
    private static final String SEPARATORS = "\t;,| ";

    private Dialect() {}

    /** The shape under the separator with which the sample makes the best table. */
    static Shape detect(Source source, List<Line> sample, Syntax syntax, boolean wantsColumn)
            throws SpectrumFormatException {
        Shape single = shape(source, sample, Cells.NO_SEPARATOR, syntax, 2);
        Shape split = bestSplit(source, sample, syntax, 2);
        if (wantsColumn && split.rows().isEmpty() && single.rows().isEmpty()) {
            split = bestSplit(source, sample, syntax, 1);
        }
        if (split.rows().isEmpty() && single.rows().isEmpty()) {
            throw source.error(whyNoTable(sample));
        }
        if (split.rows().size() * 2 < single.rows().size() && !followsPreamble(split, single)) {
            return single;
        }
        if (split.separator() == ',') {
            return new Commas(source, sample, split, syntax).settle(single, wantsColumn);
        }
        return split;
    }

    /** Some headers are a long list of lone numbers. */
    private static boolean followsPreamble(Shape split, Shape single) {
        return split.rows().size() > 1 && split.rows().get(0).number() > single.lastLine();
    }

    private static Shape bestSplit(Source source, List<Line> sample, Syntax syntax, int minNumbers)
            throws SpectrumFormatException {
        Shape best = shape(source, List.of(), Cells.NO_SEPARATOR, syntax, minNumbers);
        for (char separator : separators(sample, syntax)) {
            Shape shape = shape(source, sample, separator, syntax, minNumbers);
            best = shape.score() > best.score() ? shape : best;
        }
        return best;
    }

    private static List<Character> separators(List<Line> sample, Syntax syntax) {
        if (syntax.separator() != Syntax.DETECT) {
            return List.of(syntax.separator());
        }
        List<Character> found = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            char c = SEPARATORS.charAt(i);
            boolean occurs = sample.stream().anyMatch(line -> line.text().indexOf(c) >= 0);
            if ((occurs || c == ' ') && (c != syntax.decimalMark() || hasQuotedRows(sample))) {
                found.add(c);
            }
        }
        return found;
    }

    /** Within quotes a comma can be the decimal mark of a file that commas separate. */
    private static boolean hasQuotedRows(List<Line> sample) {
        return sample.stream()
                .anyMatch(line -> line.startsLikeNumber() && line.text().contains("\""));
    }

    private static Shape shape(Source source, List<Line> sample, char separator, Syntax syntax, int minNumbers)
            throws SpectrumFormatException {
        return new Shape(sample, new Cells(source, separator, syntax.decimalMark()), minNumbers);
    }

    private static String whyNoTable(List<Line> sample) {
        if (Sample.reachedLimit(sample)) {
            return "has no rows of numbers up to line "
                    + sample.get(sample.size() - 1).number() + "; withIgnoredLines passes over a longer header"
                    + firstWithDigit(sample);
        }
        boolean empty = sample.stream().allMatch(line -> line.text().isBlank());
        return empty ? "is empty" : "has no rows of numbers" + firstWithDigit(sample);
    }

    private static String firstWithDigit(List<Line> sample) {
        return sample.stream()
                .filter(Line::startsLikeNumber)
                .findFirst()
                .map(line -> "; line " + line.number() + " is " + Source.quote(line.text()))
                .orElse("");
    }
}
