package org.spectral4j.core.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.io.Cells.Kind;
import org.spectral4j.core.io.Names.Role;
import org.spectral4j.core.io.NumberParser.Mark;

/**
 * One column of a table. A cell that is no number is held as NaN, and a text column holds a code for each distinct
 * text. Faults are only noted, since they do no harm in a column that is not used.
 */
final class Column {
    private static final int TEXT_OVERHEAD = 14;

    private final int index;
    private final String label;
    private final DoubleList values = new DoubleList();
    private final @Nullable Dictionary dictionary;
    private int numbers;
    private int marks;
    private @Nullable Line firstText;
    private @Nullable Line firstPoint;
    private @Nullable Line firstComma;
    private @Nullable Role role;
    private @Nullable Trend trend;

    Column(int index, String label, boolean text) {
        this.index = index;
        this.label = label;
        this.dictionary = text ? new Dictionary() : null;
    }

    void add(Cells row) {
        Kind kind = row.kind(index);
        if (kind == Kind.TEXT && firstText == null) {
            firstText = cell(row);
        }
        if (dictionary != null) {
            values.add(dictionary.code(row.text(index)));
            return;
        }
        values.add(row.value(index));
        if (kind == Kind.NUMBER) {
            numbers++;
            if (!has(row.mark(index))) {
                note(row.mark(index), row);
            }
        }
    }

    private void note(Mark mark, Cells row) {
        marks |= bit(mark);
        if (firstPoint == null && (mark == Mark.POINT || mark == Mark.UNSURE_POINT)) {
            firstPoint = cell(row);
        } else if (firstComma == null && (mark == Mark.COMMA || mark == Mark.UNSURE_COMMA)) {
            firstComma = cell(row);
        }
    }

    private Line cell(Cells row) {
        return new Line(row.line().number(), row.text(index));
    }

    private static int bit(Mark mark) {
        return switch (mark) {
            case NONE -> 1;
            case POINT -> 2;
            case UNSURE_POINT -> 4;
            case COMMA -> 8;
            case UNSURE_COMMA -> 16;
        };
    }

    boolean has(Mark mark) {
        return (marks & bit(mark)) != 0;
    }

    /** The first cell that has this decimal mark, with its line's number. */
    @Nullable
    Line firstWith(char decimalMark) {
        return decimalMark == '.' ? firstPoint : firstComma;
    }

    /** The first cell that is neither a number nor missing, with its line's number. */
    @Nullable
    Line firstText() {
        return firstText;
    }

    int index() {
        return index;
    }

    Found.Pick asPick() {
        return new Found.Pick(index, label);
    }

    String label() {
        return label;
    }

    Role role() {
        if (role == null) {
            role = label.isEmpty() ? Role.UNKNOWN : Names.role(label);
        }
        return role;
    }

    /** Whether the label names something that a detector measures. */
    boolean isMeasured() {
        return role().isResult() || !Names.quantity(label).isEmpty();
    }

    boolean isText() {
        return dictionary != null;
    }

    boolean hasNumbers() {
        return numbers > 0;
    }

    boolean isEmpty() {
        return numbers == 0 && firstText == null;
    }

    int distinctTexts() {
        return dictionary == null ? 0 : dictionary.texts.size();
    }

    DoubleList values() {
        return values;
    }

    double get(int row) {
        return values.get(row);
    }

    String text(int row) {
        return dictionary == null ? "" : dictionary.texts.get((int) values.get(row));
    }

    Trend trend() {
        if (trend == null) {
            trend = Trend.of(0, values.size(), values::get);
        }
        return trend;
    }

    boolean counts() {
        return hasNumbers() && Trend.counts(0, values.size(), values::get);
    }

    /** The memory held, in doubles. */
    long footprint() {
        return values.footprint() + (dictionary == null ? 0 : dictionary.footprint);
    }

    /** How a message refers to it. */
    @Override
    public String toString() {
        return label.isEmpty() ? "column " + index + " (from 0)" : "column " + Source.quote(label);
    }

    private static final class Dictionary {
        private final List<String> texts = new ArrayList<>();
        private final Map<String, Integer> codes = new HashMap<>();
        private long footprint;

        int code(String text) {
            return codes.computeIfAbsent(text, added -> {
                texts.add(added);
                footprint += TEXT_OVERHEAD + added.length() / 4;
                return texts.size() - 1;
            });
        }
    }
}
