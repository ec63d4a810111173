package org.spectral4j.core.io;

/** Decodes the data lines of one JCAMP-DX block. */
interface JcampData {
    void read(Line line) throws SpectrumFormatException;

    /** The ordinates so far, before their factor. */
    JcampPoints points();

    /** The abscissa of each point, in the block's units. */
    double[] x();
}
