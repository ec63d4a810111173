package org.spectral4j.core.quadrature;

import java.io.Serializable;

/** The result of a numerical integration. */
public final class Integral implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double value;

    Integral(double value) {
        this.value = value;
    }

    /**
     * Returns the estimate.
     *
     * @return the integral
     */
    public double value() {
        return value;
    }
}
