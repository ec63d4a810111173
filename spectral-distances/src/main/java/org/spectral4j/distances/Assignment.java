package org.spectral4j.distances;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectral4j.distances.transport.ExactTransport;
import org.spectral4j.distances.transport.TransportResult;

/** The assignment problem, as transport between unit masses: every vertex of that problem is a permutation. */
final class Assignment {
    private Assignment() {}

    /** The column of each row, such that the sum of their costs is least. */
    static int[] cheapest(double[][] costs) {
        double[] ones = new double[costs.length];
        Arrays.fill(ones, 1);
        TransportResult result = ExactTransport.defaults().solve(costs, ones, ones);
        return Arrays.stream(result.requireConverged().plan())
                .mapToInt(row -> IntStream.range(0, row.length)
                        .filter(j -> row[j] > 0.5)
                        .findFirst()
                        .orElseThrow())
                .toArray();
    }
}
