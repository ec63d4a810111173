package org.spectral4j.preprocess;

import java.util.List;
import org.spectral4j.core.Spectrum;

/** A step that does part of its work once for an axis, and so is written for several spectra that share one. */
abstract class AxisStep implements Step {
    private static final long serialVersionUID = 1L;

    /** Processes one or more spectra. No result may depend on the other spectra. */
    abstract List<Spectrum> applyOnOneAxis(List<Spectrum> spectra);

    @Override
    public Spectrum apply(Spectrum spectrum) {
        return applyOnOneAxis(List.of(spectrum)).get(0);
    }
}
