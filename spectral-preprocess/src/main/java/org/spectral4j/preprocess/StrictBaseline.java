package org.spectral4j.preprocess;

import java.util.List;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.core.Spectrum;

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
            if (!fit.converged()) {
                throw new ConvergenceException(lenient + " did not converge: the error is " + fit.error() + " after "
                        + fit.iterations() + " iterations");
            }
        }
        return fits;
    }

    @Override
    public String toString() {
        return lenient + " requiring convergence";
    }
}
