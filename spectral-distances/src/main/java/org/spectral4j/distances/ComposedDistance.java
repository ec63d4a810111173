package org.spectral4j.distances;

import java.io.Serializable;

/** A distance that is built from others, and keeps their preparation apart from their comparison. */
final class ComposedDistance<T, P> implements Distance<T> {
    private static final long serialVersionUID = 1L;

    private final Transform<T, P> preparation;
    private final Distance<P> comparison;

    ComposedDistance(Transform<T, P> preparation, Distance<P> comparison) {
        this.preparation = preparation;
        this.comparison = comparison;
    }

    static <T, F> Distance<T> comparing(Transform<? super T, ? extends F> feature, Distance<? super F> inner) {
        return new ComposedDistance<T, Precomputed<?>>(
                input -> inner.precompute(feature.apply(input)), Precomputed::distanceToPrepared);
    }

    static <T> Distance<T> sum(Distance<T> one, Distance<? super T> other) {
        return new ComposedDistance<T, Both>(
                input -> new Both(one.precompute(input), other.precompute(input)),
                (a, b) -> a.one().distanceToPrepared(b.one()) + a.other().distanceToPrepared(b.other()));
    }

    static <T> Distance<T> scaled(Distance<T> inner, double factor) {
        return new ComposedDistance<T, Precomputed<T>>(inner::precompute, (a, b) -> factor * a.distanceToPrepared(b));
    }

    static <T> Distance<T> symmetric(Distance<T> inner) {
        return new ComposedDistance<T, Biased>(
                input -> Biased.of(inner.precompute(input)),
                (a, b) -> a.input().distanceToPrepared(b.input()) - (a.bias() + b.bias()) / 2);
    }

    @Override
    public double between(T first, T second) {
        return precompute(first).distanceTo(second);
    }

    @Override
    public Precomputed<T> precompute(T reference) {
        return Precomputed.of(reference, preparation, comparison);
    }

    @Override
    public String toString() {
        return "Distance[composed]";
    }

    private record Both(Precomputed<?> one, Precomputed<?> other) implements Serializable {}

    private record Biased(Precomputed<?> input, double bias) implements Serializable {
        static Biased of(Precomputed<?> input) {
            return new Biased(input, input.distanceToPrepared(input));
        }
    }
}
