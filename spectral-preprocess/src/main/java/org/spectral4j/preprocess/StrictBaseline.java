package org.spectral4j.preprocess;

import java.util.List;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.internal.Failures;

/** A baseline that throws where another returns a fit that has not converged. */
final class StrictBaseline extends AxisBaseline {
    private static final long serialVersionUID = 1L;

    private final Baseline lenient;

    StrictBaseline(Baseline lenient) {
        this.lenient = lenient;
    }

    @Override
    List<BaselineFit> fitOnOneAxis(List<Spectrum> spectra) {
        List<BaselineFit> fits = lenient instanceof AxisBaseline shared
                ? shared.fitOnOneAxis(spectra)
                : spectra.stream().map(lenient::fit).toList();
        for (BaselineFit fit : fits) {
            Failures.requireConverged(lenient.toString(), fit.converged(), fit.iterations(), fit.error());
        }
        return fits;
    }

    @Override
    public String toString() {
        return lenient + " requiring convergence";
    }
}
