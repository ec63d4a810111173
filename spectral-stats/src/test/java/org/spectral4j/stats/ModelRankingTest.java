package org.spectral4j.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
import org.apache.commons.math3.distribution.ExponentialDistribution;
import org.apache.commons.math3.stat.inference.KolmogorovSmirnovTest;
import org.junit.jupiter.api.Test;
import org.spectral4j.testkit.Serialization;

class ModelRankingTest {
    private static final List<LevelModel> MODELS = List.of(LevelModel.poisson(), LevelModel.goe(), LevelModel.gue());

    private static void assertBest(UnfoldedSpectrum spectrum, LevelModel expected) {
        ModelRanking ranking = ModelRanking.of(spectrum, MODELS);

        assertThat(ranking.byLikelihood().get(0).model()).as("%s", ranking).isEqualTo(expected);
        assertThat(ranking.byKolmogorovSmirnov().get(0).model())
                .as("%s", ranking)
                .isEqualTo(expected);
    }

    @Test
    void samplesRankTheirOwnClassFirst() {
        assertBest(LevelSamples.poisson(500, 1), LevelModel.poisson());
        assertBest(LevelSamples.betaEnsemble(1, 1000, 1).unfoldSemicircle(), LevelModel.goe());
        assertBest(LevelSamples.betaEnsemble(2, 1000, 1).unfoldSemicircle(), LevelModel.gue());
    }

    @Test
    void uraniumIsOrthogonal() {
        assertBest(Spectra.uranium().unfold(2), LevelModel.goe());
    }

    @Test
    void zetaZerosAreUnitary() {
        assertBest(Spectra.zetaZeros(), LevelModel.gue());
    }

    @Test
    void scoresMatchTheirDefinitions() {
        UnfoldedSpectrum spectrum = LevelSamples.poisson(9000, 2);
        double distance = new KolmogorovSmirnovTest()
                .kolmogorovSmirnovStatistic(new ExponentialDistribution(1), spectrum.spacings());

        ModelScore score = Serialization.roundTrip(ModelRanking.of(spectrum, MODELS))
                .byLikelihood()
                .get(0);

        assertRelativelyClose(score.logLikelihood(), -spectrum.span(), 1e-13);
        assertRelativelyClose(score.kolmogorovSmirnov(), distance, 1e-12);
    }
}
