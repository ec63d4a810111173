package org.spectral4j.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.spectral4j.testkit.Serialization;

class LevelSequenceTest {
    @Test
    void sortsAndCopies() {
        double[] levels = {3, 1, 2};
        RealSpectrum spectrum = RealSpectrum.of(levels);
        levels[0] = 9;
        spectrum.levels()[0] = 9;

        assertThat(spectrum.levels()).containsExactly(1, 2, 3);
        assertThat(spectrum).hasToString("RealSpectrum[3 levels from 1.0 to 3.0]");
        assertThat(Serialization.roundTrip(spectrum))
                .isEqualTo(spectrum)
                .isNotEqualTo(UnfoldedSpectrum.of(spectrum.levels()));
        assertThat(Serialization.roundTrip(spectrum.unfold(1))).isEqualTo(spectrum.unfold(1));
    }

    @Test
    void refusesBadLevels() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RealSpectrum.of(new double[] {2, Double.NaN, 1}))
                .withMessage("levels[1] is NaN");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> RealSpectrum.of(new double[0]))
                .withMessage("the number of levels must be at least 2, was 0");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> UnfoldedSpectrum.of(new double[5]))
                .withMessageContaining("span");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Spectra.picketFence(2).meanGapRatio())
                .withMessageContaining("at least 3");
    }

    @Test
    void trimsEdges() {
        RealSpectrum spectrum = RealSpectrum.of(Spectra.grid(0, 9, 10));

        assertThat(spectrum.trim(0.3).levels()).containsExactly(3, 4, 5, 6);
        assertThat(Spectra.picketFence(5).trim(2, 1).levels()).containsExactly(2, 3);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> spectrum.trim(4, 5))
                .withMessage("dropping 9 of 10 levels would leave fewer than 2");
        assertThatIllegalArgumentException().isThrownBy(() -> spectrum.trim(10)).withMessageContaining("fraction");
    }

    @Test
    void oneZeroSpacingGivesRatioZeroAndTwoGiveNone() {
        RealSpectrum spectrum = RealSpectrum.of(new double[] {0, 1, 5, 7, 7, 7, 8});

        assertThat(spectrum.gapRatios()).containsExactly(0.25, 0.5, 0, 0);
        assertThat(spectrum.meanGapRatio()).isEqualTo(0.1875);
    }

    @Test
    void mergesKramersPairs() {
        RealSpectrum pairs = RealSpectrum.of(new double[] {1, 1, 2, 2.25, 4, 4});

        assertThat(pairs.mergeDegenerate(0).levels()).containsExactly(1, 2, 2.25, 4);
        assertThat(pairs.mergeDegenerate(0.25).levels()).containsExactly(1, 2.125, 4);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> pairs.mergeDegenerate(5))
                .withMessageContaining("after merging");
    }

    @Test
    void uraniumResonancesHaveThePublishedRatio() {
        assertThat(Spectra.uranium().meanGapRatio()).isCloseTo(0.5533, within(5e-5));
    }
}
