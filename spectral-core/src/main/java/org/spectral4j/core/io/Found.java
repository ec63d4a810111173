package org.spectral4j.core.io;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import org.spectral4j.core.Spectrum;

/** The spectra of a file, with a name and coordinates for each, and the picks that gave them. */
record Found(
        Layout layout,
        List<Spectrum> spectra,
        List<String> names,
        Pick x,
        List<Pick> y,
        List<String> coordinateNames,
        List<double[]> coordinates,
        BitSet skippedLines)
        implements Serializable {
    /** Where values came from: a column, or at index -1 something that is none. */
    record Pick(int index, String label) implements Serializable {
        static final Pick NONE = new Pick(-1, "");
    }
}
