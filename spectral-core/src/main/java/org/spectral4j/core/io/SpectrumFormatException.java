package org.spectral4j.core.io;

import java.io.IOException;

/** Thrown when a file's content is broken, ambiguous or over a limit. The message names the cause and the place. */
public final class SpectrumFormatException extends IOException {
    private static final long serialVersionUID = 1L;

    /**
     * Creates the exception.
     *
     * @param message the file, the place in it, and what is wrong there
     */
    public SpectrumFormatException(String message) {
        super(message);
    }
}
