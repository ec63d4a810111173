package org.spectral4j.core.fit;

import java.io.Serializable;

/** What a fit makes small: usually model minus measurement, at each point. */
@FunctionalInterface
public interface ResidualFunction extends Serializable {
    /**
     * Evaluates the residuals. They must be finite at the start; elsewhere, a value that is not makes the solver try a
     * shorter step.
     *
     * @param parameters the values, in the order in which the parameters were added; the function may keep the array
     * @return the same number of residuals on every call
     */
    double[] residuals(double[] parameters);
}
