package org.spectral4j.stats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.spectral4j.testkit.Closeness.assertRelativelyClose;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.spectral4j.testkit.ReferenceTable;

class ReferenceTest {
    static List<ReferenceTable.Row> models() {
        return ReferenceTable.load("level-models.csv").rows();
    }

    static List<ReferenceTable.Row> edges() {
        return ReferenceTable.load("level-model-edges.csv").rows();
    }

    @ParameterizedTest
    @MethodSource("models")
    void modelsMatch(ReferenceTable.Row row) {
        if (row.text("model").startsWith("exact")) {
            assertThat(evaluate(row)).isCloseTo(row.number("value"), within(1e-9));
        } else {
            assertRelativelyClose(evaluate(row), row.number("value"), 1e-12);
        }
    }

    @ParameterizedTest
    @MethodSource("edges")
    void modelsKeepTheirDigitsAtTheEdges(ReferenceTable.Row row) {
        assertRelativelyClose(
                evaluate(row), row.number("value"), row.text("model").startsWith("exact") ? 1e-8 : 1e-10);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rectangle", "zeta"})
    void samplesMatch(String sample) {
        UnfoldedSpectrum spectrum = sample.equals("zeta")
                ? Spectra.zetaZeros()
                : Spectra.rectangle(50_000).unfold(2);
        List<ReferenceTable.Row> rows = ReferenceTable.load("level-samples.csv").rows().stream()
                .filter(row -> row.text("sample").equals(sample))
                .toList();

        assertThat(rows).hasSize(12);
        for (ReferenceTable.Row row : rows) {
            double tolerance = row.text("statistic").equals("rigidity") ? 2e-3 : 1e-6;
            assertRelativelyClose(measure(spectrum, row), row.number("value"), tolerance);
        }
    }

    static double measure(UnfoldedSpectrum spectrum, ReferenceTable.Row row) {
        double x = row.number("argument");
        return switch (row.text("statistic")) {
            case "first" -> spectrum.levels()[0];
            case "last" -> spectrum.levels()[spectrum.size() - 1];
            case "mean-ratio" -> spectrum.meanGapRatio();
            case "number-variance" -> spectrum.numberVariance(x);
            case "rigidity" -> spectrum.rigidity(x);
            case "form-factor" -> spectrum.formFactor(x);
            default -> throw new AssertionError(row);
        };
    }

    static double evaluate(ReferenceTable.Row row) {
        LevelModel model = model(row.text("model"), row.number("parameter1"), row.number("parameter2"));
        double x = row.number("argument");
        int order = row.integer("order");
        return switch (row.text("statistic")) {
            case "pdf" -> order == 1 ? model.spacingPdf(x) : ((HigherOrderEnsemble) model).spacingPdf(x, order);
            case "cdf" -> order == 1 ? model.spacingCdf(x) : ((HigherOrderEnsemble) model).spacingCdf(x, order);
            case "survival" -> model.spacingSurvival(x);
            case "gap" -> model.gapProbability(x);
            case "number-variance" -> ((LongRangeModel) model).numberVariance(x);
            case "rigidity" -> ((LongRangeModel) model).rigidity(x);
            default -> throw new AssertionError(row);
        };
    }

    private static LevelModel model(String name, double first, double second) {
        return switch (name) {
            case "poisson" -> LevelModel.poisson();
            case "goe" -> LevelModel.goe();
            case "gue" -> LevelModel.gue();
            case "gse" -> LevelModel.gse();
            case "exact-goe" -> LevelModel.exactGoe();
            case "exact-gue" -> LevelModel.exactGue();
            case "exact-gse" -> LevelModel.exactGse();
            case "brody" -> Brody.of(first);
            case "gamma" -> GammaModel.of(first);
            case "berry-robnik" -> BerryRobnik.of(first);
            case "berry-robnik-brody" -> BerryRobnikBrody.of(first, second);
            default -> throw new AssertionError(name);
        };
    }
}
