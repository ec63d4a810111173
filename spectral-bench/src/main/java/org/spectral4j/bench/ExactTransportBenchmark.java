package org.spectral4j.bench;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.spectral4j.distances.transport.ExactTransport;

/** The exact transport cost of the standard problem. */
public class ExactTransportBenchmark extends Timed {
    @Param("1000")
    int n;

    private StandardProblem problem;

    /** Builds the problem. */
    @Setup
    public void setUp() {
        problem = new StandardProblem(n);
    }

    /** One solve. */
    @Benchmark
    public double solve() {
        return ExactTransport.defaults()
                .solve(problem.cost, problem.a, problem.b)
                .requireConverged()
                .cost();
    }

    @Override
    Map<String, double[][]> exchanged() {
        return problem.withAnswer(solve());
    }
}
