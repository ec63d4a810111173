package org.spectral4j.distances.transport;

import java.io.Serializable;
import java.util.Arrays;
import org.spectral4j.core.internal.Checks;
import org.spectral4j.core.internal.Memory;

/** A plan as its positive entries: entry k moves {@code mass(k)} from {@code row(k)} to {@code column(k)}. */
public final class SparsePlan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int rowCount;
    private final int columnCount;
    private final int[] rows;
    private final int[] columns;
    private final double[] masses;

    private SparsePlan(Builder builder) {
        rowCount = builder.rowCount;
        columnCount = builder.columnCount;
        rows = Arrays.copyOf(builder.rows, builder.size);
        columns = Arrays.copyOf(builder.columns, builder.size);
        masses = Arrays.copyOf(builder.masses, builder.size);
    }

    static SparsePlan of(double[][] matrix) {
        long count = Arrays.stream(matrix)
                .flatMapToDouble(Arrays::stream)
                .filter(mass -> mass > 0)
                .count();
        // The entries are held twice while they are built, beside the matrix and the kernel that it came from.
        Memory.requireDoubles(
                4.0 * count + 2.0 * matrix.length * matrix[0].length, () -> "a plan of " + count + " entries");
        Builder builder = new Builder(matrix.length, matrix[0].length, count);
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j < matrix[i].length; j++) {
                builder.add(i, j, matrix[i][j]);
            }
        }
        return builder.build();
    }

    /**
     * Counts the entries.
     *
     * @return their number
     */
    public int size() {
        return masses.length;
    }

    /**
     * Tells where an entry's mass comes from.
     *
     * @param entry from 0 to {@code size() - 1}
     * @return an index into a
     */
    public int row(int entry) {
        return rows[checked(entry)];
    }

    /**
     * Tells where an entry's mass goes.
     *
     * @param entry from 0 to {@code size() - 1}
     * @return an index into b
     */
    public int column(int entry) {
        return columns[checked(entry)];
    }

    /**
     * Tells how much an entry moves.
     *
     * @param entry from 0 to {@code size() - 1}
     * @return a positive mass
     */
    public double mass(int entry) {
        return masses[checked(entry)];
    }

    private int checked(int entry) {
        return Checks.inRange("entry", entry, 0, size() - 1);
    }

    /**
     * Builds the whole plan.
     *
     * @return Γ, as a new n × m matrix
     */
    public double[][] toMatrix() {
        Memory.requireDoubles(
                (double) rowCount * columnCount, () -> "the plan of " + Problems.describe(rowCount, columnCount));
        double[][] matrix = new double[rowCount][columnCount];
        for (int k = 0; k < masses.length; k++) {
            matrix[rows[k]][columns[k]] = masses[k];
        }
        return matrix;
    }

    SparsePlan transposed() {
        Builder builder = new Builder(columnCount, rowCount, size());
        for (int k = 0; k < size(); k++) {
            builder.add(columns[k], rows[k], masses[k]);
        }
        return builder.build();
    }

    @Override
    public String toString() {
        return "SparsePlan[" + rowCount + " × " + columnCount + ", " + size() + " entries]";
    }

    /** The plan of an exact solver: a vertex of the set of all plans. */
    record Vertex(SparsePlan entries) implements Plan {
        @Override
        public double[][] toMatrix() {
            return entries.toMatrix();
        }

        @Override
        public double regularizer() {
            return 0;
        }
    }

    /** Collects up to a given number of entries, and leaves out those without mass. */
    static final class Builder {
        private final int rowCount;
        private final int columnCount;
        private final int[] rows;
        private final int[] columns;
        private final double[] masses;
        private int size;

        Builder(int rowCount, int columnCount, long capacity) {
            this.rowCount = rowCount;
            this.columnCount = columnCount;
            int length = Memory.arrayLength(4.0 * capacity, () -> "a plan of " + capacity + " entries") / 4;
            rows = new int[length];
            columns = new int[length];
            masses = new double[length];
        }

        void add(int row, int column, double mass) {
            if (mass > 0) {
                rows[size] = row;
                columns[size] = column;
                masses[size++] = mass;
            }
        }

        SparsePlan build() {
            return new SparsePlan(this);
        }
    }
}
