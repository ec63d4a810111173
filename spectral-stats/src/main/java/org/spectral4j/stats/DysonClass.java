package org.spectral4j.stats;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.internal.Checks;

/** What an ensemble's surmise and its exact form have in common: everything but the spacings. */
abstract class DysonClass implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Correlations correlations;
    private final String label;

    DysonClass(Correlations correlations, String label) {
        this.correlations = correlations;
        this.label = label;
    }

    final int beta() {
        return correlations.beta();
    }

    public final double numberVariance(double length) {
        return correlations.numberVariance(Checks.nonNegative("length", length));
    }

    public final double rigidity(double length) {
        return correlations.rigidity(Checks.nonNegative("length", length));
    }

    public final double formFactor(double t) {
        return correlations.formFactor(Math.abs(Checks.finite("t", t)));
    }

    public final double meanGapRatio() {
        return correlations.meanGapRatio();
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof DysonClass that && label.equals(that.label);
    }

    @Override
    public final int hashCode() {
        return label.hashCode();
    }

    @Override
    public final String toString() {
        return label;
    }
}
