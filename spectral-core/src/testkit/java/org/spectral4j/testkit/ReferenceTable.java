package org.spectral4j.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** A CSV file of independent values under {@code src/test/resources/reference}. Its comment line gives its source. */
public final class ReferenceTable {
    private final List<Row> rows;

    private ReferenceTable(List<Row> rows) {
        this.rows = rows;
    }

    public static ReferenceTable load(String name) {
        try (InputStream in = ReferenceTable.class.getResourceAsStream("/reference/" + name)) {
            List<List<String>> lines = new String(
                            Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> List.of(line.split(",", -1)))
                    .toList();
            return new ReferenceTable(lines.stream()
                    .skip(1)
                    .map(cells -> new Row(lines.get(0), cells))
                    .toList());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public List<Row> rows() {
        return rows;
    }

    public double[] column(String name) {
        return rows.stream().mapToDouble(row -> row.number(name)).toArray();
    }

    public record Row(List<String> header, List<String> cells) {
        public String text(String column) {
            return cells.get(header.indexOf(column));
        }

        public double number(String column) {
            return Double.parseDouble(text(column));
        }

        public int integer(String column) {
            return Integer.parseInt(text(column));
        }

        @Override
        public String toString() {
            return String.join(",", cells);
        }
    }
}
