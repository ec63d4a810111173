package org.spectral4j.stats;

import java.io.Serializable;

/** A smooth count of the levels up to an energy, with parameters that are to be fitted. */
@FunctionalInterface
public interface StaircaseFunction extends Serializable {
    /**
     * Evaluates the function.
     *
     * @param energy in the unit of the levels
     * @param parameters the trial parameters, which must not be changed
     * @return the mean number of levels up to the energy
     */
    double value(double energy, double[] parameters);
}
