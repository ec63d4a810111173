package org.spectral4j.distances.model;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.spectral4j.core.RealFunction;

/** ∏|x − root|² as a function of the frequency ω, for x = exp(iω) or x = i|ω|. */
final class SquaredDistances implements RealFunction {
    private static final long serialVersionUID = 1L;

    private final boolean discrete;

    /** For z = ρ exp(iθ): (1 − ρ)², and 2√ρ exp(iθ/2). For s: (Re s)², and s itself. */
    private final double[] least;

    private final Complex[] centers;

    SquaredDistances(Roots roots, TimeDomain domain) {
        List<Complex> values = roots.in(domain);
        discrete = domain == TimeDomain.DISCRETE;
        least = values.stream()
                .mapToDouble(root -> Math.pow(discrete ? 1 - root.abs() : root.real(), 2))
                .toArray();
        centers = values.stream()
                .map(root -> discrete ? root.sqrt().multiply(2) : root)
                .toArray(Complex[]::new);
    }

    /** On the circle it is (1 − ρ)² + 4ρ sin²((ω − θ)/2), since cos ω − Re z is all rounding at a sharp peak. */
    @Override
    public double value(double omega) {
        double sine = discrete ? Math.sin(omega / 2) : 0;
        double cosine = discrete ? Math.cos(omega / 2) : 0;
        double product = 1;
        for (int k = 0; k < least.length; k++) {
            Complex center = centers[k];
            double offset = discrete ? sine * center.real() - cosine * center.imag() : Math.abs(omega) - center.imag();
            product *= least[k] + offset * offset;
        }
        return product;
    }
}
