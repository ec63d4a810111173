package org.spectral4j.densities;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.RealFunction;

/** A sum of two or more densities, none of them a sum. */
final class SumDensity extends SpectralDensity {
    private static final long serialVersionUID = 1L;
    private static final int MOST_TERMS_SHOWN = 4;

    private final SpectralDensity[] terms;

    private SumDensity(SpectralDensity[] terms) {
        this.terms = terms;
    }

    static SpectralDensity combine(Stream<? extends SpectralDensity> terms) {
        SpectralDensity[] all = terms.toArray(SpectralDensity[]::new);
        return all.length == 1 ? all[0] : new SumDensity(all);
    }

    @Override
    List<SpectralDensity> terms() {
        return List.of(terms);
    }

    @Override
    double at(double omega) {
        double sum = 0;
        for (SpectralDensity term : terms) {
            sum += term.at(omega);
        }
        return sum;
    }

    /** None is needed, since the integrals that use one are taken term by term. */
    @Override
    @Nullable
    RealFunction derivative() {
        return null;
    }

    @Override
    DoubleStream landmarks() {
        return Arrays.stream(terms)
                .flatMapToDouble(term -> Arrays.stream(term.survey().breakPoints()));
    }

    @Override
    public String toString() {
        if (terms.length > MOST_TERMS_SHOWN) {
            return "a sum of " + terms.length + " densities";
        }
        return Arrays.stream(terms).map(Object::toString).collect(Collectors.joining(" + "));
    }
}
