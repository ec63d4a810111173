package org.spectral4j.stats;

/** A parametric model: a name and parameters for a distribution that does the work. */
abstract class DelegatingModel implements LevelModel {
    private static final long serialVersionUID = 1L;

    private final LevelModel distribution;

    DelegatingModel(LevelModel distribution) {
        this.distribution = distribution;
    }

    @Override
    public double spacingPdf(double s) {
        return distribution.spacingPdf(s);
    }

    @Override
    public double logSpacingPdf(double s) {
        return distribution.logSpacingPdf(s);
    }

    @Override
    public double spacingCdf(double s) {
        return distribution.spacingCdf(s);
    }

    @Override
    public double spacingSurvival(double s) {
        return distribution.spacingSurvival(s);
    }

    @Override
    public double gapProbability(double s) {
        return distribution.gapProbability(s);
    }
}
