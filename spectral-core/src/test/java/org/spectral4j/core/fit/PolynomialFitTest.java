package org.spectral4j.core.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.core.fit.StandardProblem.at;
import static org.spectral4j.core.fit.StandardProblem.each;
import static org.spectral4j.testkit.Closeness.assertClose;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolynomialFitTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1, 1e200})
    void recoversACubicInAnyUnits(double unit) {
        double[] x = each(300, i -> i / 50.0 - 1);
        double[] y =
                Arrays.stream(x).map(t -> unit * (2 - 3 * t + 0.5 * t * t * t)).toArray();

        PolynomialFit fit = PolynomialFit.of(x, y, 3);

        assertClose(fit.coefficients(), at(2 * unit, -3 * unit, 0, 0.5 * unit), 1e-13 * unit);
        assertThat(fit.derivative(2) / unit).isCloseTo(3, within(1e-13));
    }

    @Test
    void aHighDegreeFarFromZeroLosesNothing() {
        double[] x = each(2000, i -> 1e6 + i / 256.0);
        double[] y = Arrays.stream(x).map(t -> Math.sin(t - 1e6)).toArray();

        assertClose(PolynomialFit.of(x, y, 30).value(x), y, 1e-13);
    }

    @Property(seed = "3", tries = 100)
    void theResidualIsOrthogonalToEveryPower(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 20 + random.nextInt(400);
        double[] x = random.doubles(n, -1, 1).toArray();
        double[] y = random.doubles(n).toArray();
        double[] weights = random.doubles(n).toArray();

        PolynomialFit fit = PolynomialFit.of(x, y, weights, random.nextInt(7));

        for (int power = 0; power <= fit.degree(); power++) {
            double product = 0;
            for (int i = 0; i < n; i++) {
                product += weights[i] * Math.pow(x[i], power) * (y[i] - fit.value(x[i]));
            }
            assertThat(product).isCloseTo(0, within(1e-12));
        }
    }

    @Test
    void refusesADegreeThatThePointsCannotFix() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PolynomialFit.of(at(1, 2, 3), at(1, 2, 3), at(1, 0, 1), 2))
                .withMessage("degree must be below the number of points, 2, was 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> PolynomialFit.of(at(1, 1, 3, 3), at(1, 2, 3, 4), 2))
                .withMessageContaining("too few of the x values are well apart");
        assertThat(PolynomialFit.of(at(4, 4), at(1, 2), 0).value(9)).isCloseTo(1.5, within(1e-15));
    }
}
