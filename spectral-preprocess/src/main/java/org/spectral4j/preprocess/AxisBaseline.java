package org.spectral4j.preprocess;

import java.util.List;
import org.spectral4j.core.Spectrum;

/** A baseline that is written for several spectra on one axis. */
abstract class AxisBaseline extends AxisStep implements Baseline {
    private static final long serialVersionUID = 1L;

    /** Fits one or more spectra. No fit may depend on the other spectra. */
    abstract List<BaselineFit> fitOnOneAxis(List<Spectrum> spectra);

    @Override
    public BaselineFit fit(Spectrum spectrum) {
        return fitOnOneAxis(List.of(spectrum)).get(0);
    }

    @Override
    List<Spectrum> applyOnOneAxis(List<Spectrum> spectra) {
        return fitOnOneAxis(spectra).stream().map(BaselineFit::corrected).toList();
    }
}
