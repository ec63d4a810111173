package org.spectral4j.preprocess;

import java.io.Serializable;
import org.spectral4j.core.Spectrum;

/** What generalized cross-validation found for one spectrum. */
public final class GcvFit implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Spectrum smoothed;
    private final double lambda;
    private final double degreesOfFreedom;
    private final double score;
    private final int iterations;

    GcvFit(Spectrum smoothed, double lambda, double degreesOfFreedom, double score, int iterations) {
        this.smoothed = smoothed;
        this.lambda = lambda;
        this.degreesOfFreedom = degreesOfFreedom;
        this.score = score;
        this.iterations = iterations;
    }

    /**
     * Returns the result.
     *
     * @return the smoothed spectrum
     */
    public Spectrum smoothed() {
        return smoothed;
    }

    /**
     * Returns the best λ, which {@link Smoothing#whittaker(double)} can reuse at the same order on similar spectra.
     *
     * @return λ, to about 0.5%
     */
    public double lambda() {
        return lambda;
    }

    /**
     * Returns the effective number of parameters.
     *
     * @return tr H, between the order and the number of points
     */
    public double degreesOfFreedom() {
        return degreesOfFreedom;
    }

    /**
     * Returns the lowest score, an estimate of the mean squared error in predicting a point from the others.
     *
     * @return n·RSS/(n − tr H)², in the units of y squared; 0 for at most d points
     */
    public double score() {
        return score;
    }

    /**
     * Returns the length of the search.
     *
     * @return the number of λ that were tried
     */
    public int iterations() {
        return iterations;
    }

    @Override
    public String toString() {
        return "GcvFit[lambda " + lambda + ", " + degreesOfFreedom + " degrees of freedom]";
    }
}
