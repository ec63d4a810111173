package org.spectral4j.densities;

import java.io.Serializable;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.RealFunction;

/**
 * What a kind of density supplies, and the general routes that it may replace by closed forms. Arguments are already
 * checked, and frequencies and times are not negative.
 */
abstract class Bath implements Serializable {
    private static final long serialVersionUID = 1L;

    private transient volatile @Nullable Survey survey;

    /** J(ω) for ω &gt; 0. */
    abstract double at(double omega);

    /** J′(ω) for ω &gt; 0 between the jumps; null if J holds a user's function, of which nothing is known. */
    abstract @Nullable RealFunction derivative();

    /** The frequencies, above zero and in any order, at which J has its scales, peaks, kinks and jumps. */
    abstract DoubleStream landmarks();

    final Survey survey() {
        Survey known = survey;
        if (known == null) {
            known = new Survey(this);
            survey = known;
        }
        return known;
    }

    /** J(ω) coth(βω/2). */
    final double thermal(double omega, double beta) {
        double x = beta * omega;
        // Math.tanh and Math.expm1 are several times slower than Math.exp.
        double coth = x > 40 ? 1 : 1 + 2 / (x > 1 ? Math.exp(x) - 1 : Math.expm1(x));
        return at(omega) * coth;
    }

    double reorganization() {
        return survey().integrate(omega -> at(omega) / omega, -1, -1);
    }

    /** ∫ J(ω) coth(βω/2) cos ωt dω. */
    double cosineTransform(double time, double beta) {
        return survey().transforms().cosine(time, beta);
    }

    /** ∫ J(ω) sin ωt dω, for t &gt; 0. */
    double sineTransform(double time) {
        return survey().transforms().sine(time);
    }

    /** Σ(ω) for ω &gt; 0. */
    double sigma(double frequency) {
        return new Dispersion(this, frequency, Double.POSITIVE_INFINITY).sigma();
    }

    /** Σ′(ω) for ω &gt; 0. */
    double sigmaPrime(double frequency) {
        return new Dispersion(this, frequency, Double.POSITIVE_INFINITY).sigmaPrime();
    }
}
