package org.spectral4j.densities;

import static java.lang.Math.abs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.testkit.ReferenceTable;

class ReferenceValuesTest {
    static List<ReferenceTable.Row> rows() {
        return ReferenceTable.load("baths.csv").rows();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void builtInDensitiesMeetTheTable(ReferenceTable.Row row) {
        check(row, Baths.builtIn(row, 1), 1);
    }

    @ParameterizedTest
    @MethodSource("rows")
    void functionsMeetTheTableWithNoHints(ReferenceTable.Row row) {
        check(row, Baths.written(row, 1), 1);
        if (row.text("density").equals("power-hard")) {
            check(row, Baths.written(row, 1).withHardCutoff(row.number("c")), 1);
            check(row, SpectralDensity.of(Baths.written(row, 1)::value, row.number("c")), 1);
        }
    }

    @ParameterizedTest
    @MethodSource("rows")
    void bothMeetTheTableInOtherUnits(ReferenceTable.Row row) {
        for (double s : new double[] {1e-12, 1e12, 2.7e-21, 6.1e15}) {
            check(row, Baths.builtIn(row, s), s);
            check(row, Baths.written(row, s), s);
        }
    }

    private static void check(ReferenceTable.Row row, SpectralDensity density, double s) {
        double expected = row.number("value");
        assertThat(compute(row, density, s))
                .as("%s by %s at scale %s", row, density, s)
                .isCloseTo(expected, within(Math.max((s == 1 ? 1e-11 : 1e-10) * abs(expected), 1e-13)));
    }

    private static double compute(ReferenceTable.Row row, SpectralDensity density, double s) {
        double x = row.number("argument");
        double beta = row.number("beta") / s;
        WeakCoupling coupling = WeakCoupling.of(density);
        return switch (row.text("quantity")) {
            case "reorganization" -> density.reorganizationEnergy() / s;
            case "correlation-real" -> density.correlationReal(x / s, beta) / (s * s);
            case "correlation-imaginary" -> density.correlationImaginary(x / s) / (s * s);
            case "sigma" -> coupling.sigma(s * x) / s;
            case "sigma-prime" -> coupling.sigmaPrime(s * x);
            case "delta" -> coupling.delta(s * x, beta) / s;
            case "delta-prime" -> coupling.deltaPrime(s * x, beta);
            default -> throw new AssertionError(row);
        };
    }
}
