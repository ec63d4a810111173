package org.spectral4j.densities;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.numbers.complex.Complex;
import org.spectral4j.core.RealFunction;
import org.spectral4j.testkit.ReferenceTable;

/** The densities of the reference table, built in and written out as a user would, in any unit of frequency. */
final class Baths {
    static final double INF = Double.POSITIVE_INFINITY;

    private Baths() {}

    /** With frequencies multiplied by s, J(ω) becomes s·J(ω/s). */
    static SpectralDensity builtIn(ReferenceTable.Row row, double s) {
        double a = row.number("a");
        double b = row.number("b");
        double c = row.number("c");
        return switch (row.text("density")) {
            case "debye" -> SpectralDensity.debye(a, s * b);
            case "lorentzian" -> SpectralDensity.lorentzian(a * s * s * s, s * b, s * c);
            case "power-exponential" ->
                SpectralDensity.power(a * pow(s, 1 - b), b).withExponentialCutoff(s * c);
            case "power-gaussian" -> SpectralDensity.power(a * pow(s, 1 - b), b).withGaussianCutoff(s * c);
            default -> SpectralDensity.power(a * pow(s, 1 - b), b).withHardCutoff(s * c);
        };
    }

    /** Not even the hard edge is named. */
    static SpectralDensity written(ReferenceTable.Row row, double s) {
        double a = row.number("a");
        double b = row.number("b");
        double c = row.number("c");
        RealFunction j = switch (row.text("density")) {
            case "debye" -> w -> 2 * a / PI * w * b * b / (w * w + b * b);
            case "lorentzian" -> w -> a * c / PI * w / (pow(w * w - b * b, 2) + w * w * c * c);
            case "power-exponential" -> w -> a * pow(w, b) * exp(-w / c);
            case "power-gaussian" -> w -> a * pow(w, b) * exp(-w * w / (c * c));
            default -> w -> w <= c ? a * pow(w, b) : 0;
        };
        return SpectralDensity.of(w -> s * j.value(w / s));
    }

    /** The same J with its closed forms and landmarks hidden. */
    static SpectralDensity opaque(SpectralDensity density) {
        return SpectralDensity.of(density::value);
    }

    static void assertNear(double actual, double expected, double tolerance) {
        assertThat(actual).isCloseTo(expected, within(tolerance));
    }

    static void assertNear(Complex actual, Complex expected, double tolerance) {
        assertThat(actual.subtract(expected).abs())
                .as("%s for %s", actual, expected)
                .isLessThanOrEqualTo(tolerance);
    }
}
