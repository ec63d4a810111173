package org.spectral4j.stats;

/**
 * An ensemble that also defines the spacings of order n, (eₖ₊ₙ − eₖ)/n, whose mean is 1. For Poisson,
 * P = nⁿ sⁿ⁻¹ e^(−ns)/(n − 1)!. For a Gaussian ensemble it is the surmise P ∝ sᵃ exp(−As²), with
 * a = βn(n + 1)/2 + n − 1.
 */
public sealed interface HigherOrderEnsemble extends Ensemble permits ElementaryEnsemble {
    /**
     * Evaluates the density of the spacings of an order.
     *
     * @param s the spacing
     * @param order n ≥ 1
     * @return P(s)
     */
    double spacingPdf(double s, int order);

    /**
     * Evaluates the density at many spacings of an order.
     *
     * @param s the spacings
     * @param order n ≥ 1
     * @return P at each
     */
    double[] spacingPdf(double[] s, int order);

    /**
     * Evaluates the cumulative distribution of the spacings of an order.
     *
     * @param s the spacing
     * @param order n ≥ 1
     * @return W(s)
     */
    double spacingCdf(double s, int order);

    /**
     * Evaluates the cumulative distribution at many spacings of an order.
     *
     * @param s the spacings
     * @param order n ≥ 1
     * @return W at each
     */
    double[] spacingCdf(double[] s, int order);

    /**
     * Evaluates U for the spacings of an order.
     *
     * @param s the spacing
     * @param order n ≥ 1
     * @return U(s) = (2/π) arccos √(1 − W(s))
     */
    double spacingU(double s, int order);

    /**
     * Evaluates U at many spacings of an order.
     *
     * @param s the spacings
     * @param order n ≥ 1
     * @return U at each
     */
    double[] spacingU(double[] s, int order);
}
