package org.spectral4j.stats;

import org.spectral4j.core.internal.Checks;

/** Poisson, and the Gaussian ensembles with Wigner's surmise in place of their exact spacing distributions. */
final class ElementaryEnsemble extends DysonClass implements HigherOrderEnsemble {
    static final ElementaryEnsemble POISSON = new ElementaryEnsemble(Correlations.NONE, "Poisson");
    static final ElementaryEnsemble GOE = new ElementaryEnsemble(Correlations.ORTHOGONAL, "GOE");
    static final ElementaryEnsemble GUE = new ElementaryEnsemble(Correlations.UNITARY, "GUE");
    static final ElementaryEnsemble GSE = new ElementaryEnsemble(Correlations.SYMPLECTIC, "GSE");

    private static final long serialVersionUID = 1L;

    private final GeneralizedGamma nearest;

    private ElementaryEnsemble(Correlations correlations, String label) {
        super(correlations, label);
        nearest = distribution(correlations.beta(), 1);
    }

    private static GeneralizedGamma distribution(int beta, double n) {
        return new GeneralizedGamma(beta * n * (n + 1) / 2 + n - 1, beta == 0 ? 1 : 2);
    }

    private GeneralizedGamma ofOrder(int order) {
        return Checks.atLeast("order", order, 1) == 1 ? nearest : distribution(beta(), order);
    }

    @Override
    public double spacingPdf(double s) {
        return nearest.spacingPdf(s);
    }

    @Override
    public double spacingPdf(double s, int order) {
        return ofOrder(order).spacingPdf(s);
    }

    @Override
    public double[] spacingPdf(double[] s, int order) {
        return ofOrder(order).spacingPdf(s);
    }

    @Override
    public double logSpacingPdf(double s) {
        return nearest.logSpacingPdf(s);
    }

    @Override
    public double spacingCdf(double s) {
        return nearest.spacingCdf(s);
    }

    @Override
    public double spacingCdf(double s, int order) {
        return ofOrder(order).spacingCdf(s);
    }

    @Override
    public double[] spacingCdf(double[] s, int order) {
        return ofOrder(order).spacingCdf(s);
    }

    @Override
    public double spacingSurvival(double s) {
        return nearest.spacingSurvival(s);
    }

    @Override
    public double spacingU(double s, int order) {
        return ofOrder(order).spacingU(s);
    }

    @Override
    public double[] spacingU(double[] s, int order) {
        return ofOrder(order).spacingU(s);
    }

    @Override
    public double gapProbability(double s) {
        return nearest.gapProbability(s);
    }
}
