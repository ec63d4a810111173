package org.spectral4j.distances;

import java.io.Serializable;
import org.spectral4j.core.internal.Checks;

/**
 * A distance whose first input is fixed and already prepared. It is safe to share between threads.
 *
 * @param <T> the kind of input
 * @see Distance#precompute
 */
public final class Precomputed<T> implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Stages<T, ?> stages;

    private Precomputed(Stages<T, ?> stages) {
        this.stages = stages;
    }

    /** Prepares the reference for a distance in two stages: the work on one input alone, and the work on a pair. */
    static <T, P> Precomputed<T> of(T reference, Transform<T, P> preparation, Distance<P> comparison) {
        return new Precomputed<>(new Stages<>(preparation.apply(reference), preparation, comparison));
    }

    /**
     * Evaluates the distance from the reference.
     *
     * @param other the second input
     * @return the same value as {@code between(reference, other)}
     */
    public double distanceTo(T other) {
        return stages.toInput(other);
    }

    /** The distance to an input that the same distance has prepared. */
    double distanceToPrepared(Precomputed<?> other) {
        return stages.toPrepared(other.stages);
    }

    @Override
    public String toString() {
        return "Precomputed";
    }

    private record Stages<T, P>(P prepared, Transform<T, P> preparation, Distance<P> comparison)
            implements Serializable {
        double toInput(T input) {
            return compare(preparation.apply(input));
        }

        @SuppressWarnings("unchecked") // One distance prepares all its inputs to one type.
        double toPrepared(Stages<?, ?> other) {
            return compare((P) other.prepared());
        }

        private double compare(P other) {
            return Checks.notNaN("the distance", comparison.between(prepared, other));
        }
    }
}
