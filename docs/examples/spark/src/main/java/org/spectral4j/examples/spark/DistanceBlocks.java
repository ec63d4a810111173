package org.spectral4j.examples.spark;

import java.io.Serializable;
import java.util.List;
import java.util.stream.StreamSupport;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.spectral4j.distances.PairwiseDistances;
import scala.Tuple2;

/** Computes a distance matrix in square blocks, each on whichever executor is free. */
public final class DistanceBlocks {
    private DistanceBlocks() {}

    /**
     * A part of the matrix.
     *
     * @param row the index of its first row
     * @param column the index of its first column, at least {@code row}
     * @param values the distances
     */
    @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared, and their values never changed.
    public record Block(int row, int column, double[][] values) implements Serializable {}

    /**
     * Computes the blocks on and above the diagonal. Save them from the cluster if the matrix is too large to gather.
     *
     * @param inputs the signals, spectra or models, in the order of the matrix's rows
     * @param pairwise the distance
     * @param side the number of inputs along a block
     * @param <T> the type of the inputs
     * @return the blocks, in no particular order
     */
    public static <T> JavaRDD<Block> compute(JavaRDD<T> inputs, PairwiseDistances<T> pairwise, int side) {
        JavaPairRDD<Integer, List<T>> groups = inputs.zipWithIndex()
                .groupBy(indexed -> Math.toIntExact(indexed._2() / side * side))
                .mapValues(DistanceBlocks::inOrder)
                .cache();
        return groups.cartesian(groups)
                .filter(pair -> pair._1()._1() <= pair._2()._1())
                .map(pair -> block(pair._1(), pair._2(), pairwise));
    }

    private static <T> List<T> inOrder(Iterable<Tuple2<T, Long>> group) {
        return StreamSupport.stream(group.spliterator(), false)
                .sorted((a, b) -> Long.compare(a._2(), b._2()))
                .map(Tuple2::_1)
                .toList();
    }

    private static <T> Block block(
            Tuple2<Integer, List<T>> rows, Tuple2<Integer, List<T>> columns, PairwiseDistances<T> pairwise) {
        boolean diagonal = rows._1().equals(columns._1());
        double[][] values = diagonal ? pairwise.matrix(rows._2()) : pairwise.matrix(rows._2(), columns._2());
        return new Block(rows._1(), columns._1(), values);
    }

    /**
     * Gathers the whole symmetric matrix on the driver.
     *
     * @param blocks the result of {@link #compute}
     * @param size the number of inputs
     * @return the matrix
     */
    public static double[][] gather(JavaRDD<Block> blocks, int size) {
        double[][] matrix = new double[size][size];
        for (Block block : blocks.collect()) {
            for (int i = 0; i < block.values().length; i++) {
                for (int j = 0; j < block.values()[i].length; j++) {
                    matrix[block.row() + i][block.column() + j] = block.values()[i][j];
                    matrix[block.column() + j][block.row() + i] = block.values()[i][j];
                }
            }
        }
        return matrix;
    }
}
