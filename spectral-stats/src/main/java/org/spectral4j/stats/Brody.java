package org.spectral4j.stats;

import org.jspecify.annotations.Nullable;
import org.spectral4j.core.internal.Checks;

/**
 * Brody's distribution, W(s) = 1 − exp(−b s^(β+1)) with b = Γ((β + 2)/(β + 1))^(β+1). It goes from Poisson at β = 0 to
 * the GOE surmise at β = 1.
 */
public final class Brody extends DelegatingModel {
    private static final long serialVersionUID = 1L;

    private final double beta;

    private Brody(double beta) {
        super(new GeneralizedGamma(beta, beta + 1));
        this.beta = beta;
    }

    /**
     * Creates the model.
     *
     * @param beta the exponent of level repulsion, β ≥ 0
     * @return the model
     */
    public static Brody of(double beta) {
        return new Brody(Checks.nonNegative("beta", beta));
    }

    /**
     * Returns the exponent of level repulsion.
     *
     * @return β
     */
    public double beta() {
        return beta;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Brody that && Double.compare(beta, that.beta) == 0;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(beta);
    }

    @Override
    public String toString() {
        return "Brody[beta=" + beta + "]";
    }
}
