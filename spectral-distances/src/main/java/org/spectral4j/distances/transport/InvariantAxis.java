package org.spectral4j.distances.transport;

/** The direction along which {@link ConvolutionalSinkhorn} forgives a shift of the whole picture. */
public enum InvariantAxis {
    /** Every shift counts. */
    NONE,

    /** Along the first index, from row to row: frequency, in a spectrogram with one row a frequency. */
    VERTICAL,

    /** Along the second index, from column to column: time, in such a spectrogram. */
    HORIZONTAL
}
