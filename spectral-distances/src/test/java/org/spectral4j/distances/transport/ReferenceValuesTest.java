package org.spectral4j.distances.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.testkit.ReferenceTable;
import org.spectral4j.testkit.ReferenceTable.Row;

/** Every solver, with its default settings, against values from other programs. */
class ReferenceValuesTest {
    private static Stream<Row> rows(String kinds) {
        return ReferenceTable.load("transport.csv").rows().stream()
                .filter(row -> row.text("kind").matches(kinds));
    }

    static Stream<Row> exact() {
        return rows("exact");
    }

    static Stream<Row> entropic() {
        return rows("entropic");
    }

    static Stream<Row> unbalanced() {
        return rows("kl|tv");
    }

    private static Problem problem(Row row) {
        return Problem.standard(row.integer("n"), row.integer("m"));
    }

    @ParameterizedTest
    @MethodSource("exact")
    void networkSimplex(Row row) {
        TransportResult result = problem(row).solve(ExactTransport.defaults()).requireConverged();
        assertRelativelyClose(result.cost(), row.number("cost"), 1e-11);
    }

    @ParameterizedTest
    @MethodSource("exact")
    void ipot(Row row) {
        TransportResult result = problem(row).solve(Ipot.defaults()).requireConverged();
        assertRelativelyClose(result.cost(), row.number("cost"), 1e-7);
        assertThat(result.objective()).isEqualTo(result.cost());
    }

    @ParameterizedTest
    @MethodSource("entropic")
    void sinkhorn(Row row) {
        Problem problem = problem(row);
        TransportResult result = problem.solve(Sinkhorn.of(row.number("beta"))).requireConverged();
        assertRelativelyClose(result.cost(), row.number("cost"), 1e-7);
        assertThat(problem.marginalError(result.plan())).isLessThan(1e-9);
    }

    @ParameterizedTest
    @MethodSource("unbalanced")
    void unbalancedSinkhorn(Row row) {
        double rho = row.number("rho");
        Divergence divergence = row.text("kind").equals("kl") ? Divergence.kl(rho) : Divergence.totalVariation(rho);
        TransportResult result = problem(row)
                .scaleMasses(1, 1.5)
                .solve(UnbalancedSinkhorn.of(row.number("beta"), divergence))
                .requireConverged();
        assertRelativelyClose(result.cost(), row.number("cost"), 1e-7);
        assertRelativelyClose(result.objective(), row.number("objective"), 1e-7);
        assertRelativelyClose(result.mass(), row.number("mass"), 1e-7);
    }
}
