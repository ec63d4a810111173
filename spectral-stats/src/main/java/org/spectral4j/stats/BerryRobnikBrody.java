package org.spectral4j.stats;

import org.jspecify.annotations.Nullable;
import org.spectral4j.core.internal.Checks;

/**
 * The {@link BerryRobnik} model with {@link Brody} levels as its chaotic part, for localized chaotic states:
 * E(s) = e^(−ρs) E_Brody((1 − ρ)s).
 */
public final class BerryRobnikBrody extends DelegatingModel {
    private static final long serialVersionUID = 1L;

    private final double rho;
    private final double beta;

    private BerryRobnikBrody(double rho, double beta) {
        super(new Superposition(rho, beta));
        this.rho = rho;
        this.beta = beta;
    }

    /**
     * Creates the model.
     *
     * @param rho the regular share of the levels, from 0 (Brody) to 1 (Poisson)
     * @param beta the exponent of level repulsion in the chaotic part, β ≥ 0
     * @return the model
     */
    public static BerryRobnikBrody of(double rho, double beta) {
        return new BerryRobnikBrody(Checks.inRange("rho", rho, 0, 1), Checks.nonNegative("beta", beta));
    }

    /**
     * Returns the regular share of the levels.
     *
     * @return ρ
     */
    public double rho() {
        return rho;
    }

    /**
     * Returns the exponent of level repulsion in the chaotic part.
     *
     * @return β
     */
    public double beta() {
        return beta;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof BerryRobnikBrody that
                && Double.compare(rho, that.rho) == 0
                && Double.compare(beta, that.beta) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(rho) + Double.hashCode(beta);
    }

    @Override
    public String toString() {
        return "BerryRobnikBrody[rho=" + rho + ", beta=" + beta + "]";
    }
}
