package org.spectral4j.preprocess;

import org.spectral4j.core.Spectrum;
import org.spectral4j.core.fit.PolynomialFit;
import org.spectral4j.preprocess.internal.UnitRange;

/** See {@link Baseline#polynomial}. */
record PolynomialBaseline(Regions regions, int degree) implements Baseline {
    @Override
    public BaselineFit fit(Spectrum spectrum) {
        double[] x = spectrum.x();
        double[] y = spectrum.y();
        double[] weights = regions.weights(spectrum, degree + 1);
        UnitRange range = UnitRange.ofWeighted(y, weights);
        PolynomialFit polynomial = PolynomialFit.of(x, range.reduce(y), weights, degree);
        return Computed.baseline(spectrum, range.restore(polynomial.value(x)));
    }
}
