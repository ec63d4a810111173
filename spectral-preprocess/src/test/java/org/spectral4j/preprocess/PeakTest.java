package org.spectral4j.preprocess;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.spectral4j.testkit.Closeness.assertClose;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.spectral4j.core.quadrature.Quadrature;
import org.spectral4j.testkit.Serialization;

class PeakTest {
    @Property(seed = "4", tries = 20)
    void hasItsHeightWidthAndArea(@ForAll @IntRange(max = 10) int tenths) {
        Peak peak = Serialization.roundTrip(Peak.pseudoVoigt(8, 3, 2, tenths / 10.0));
        assertClose(peak.sample(new double[] {1, 3, 5}).y(), new double[] {4, 8, 4}, 1e-14);
        double integral = Quadrature.defaults()
                .integrate(peak, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                .value();
        assertRelativelyClose(peak.area(), integral, 1e-9);
    }

    @Test
    void shapesDifferInTheirWings() {
        List<Peak> peaks = List.of(Peak.gaussian(16, 0, 1), Peak.lorentzian(10, 4, 1));
        assertClose(Peak.sum(new double[] {2, 1}, peaks).y(), new double[] {8 + 1, 1 + 2}, 1e-14);
    }

    @Test
    void refusesAFractionBeyondOne() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Peak.pseudoVoigt(1, 0, 1, 1.5))
                .withMessage("lorentzianFraction must be from 0.0 to 1.0, was 1.5");
    }
}
