package org.spectral4j.cars.fit;

import java.io.Serializable;
import org.spectral4j.cars.CarsSimulator;

/** Says what a fit's parameters mean. It must be a pure function, since a batch calls it from several threads. */
@FunctionalInterface
public interface CarsModel extends Serializable {
    /**
     * Builds the simulator for one trial.
     *
     * @param parameters the values, in the order in which the parameters were added
     * @return the simulator
     */
    CarsSimulator simulator(double[] parameters);
}
