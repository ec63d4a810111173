package org.spectral4j.cars.species;

import java.io.Serializable;

/** A rovibrational level of CO₂. Its statistical weight is 2J+1. {@link CarbonDioxideLevels#level} finds one. */
public final class CarbonDioxideLevel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final CarbonDioxideState state;
    private final int j;
    private final double energy;

    CarbonDioxideLevel(CarbonDioxideState state, int j, double energy) {
        this.state = state;
        this.j = j;
        this.energy = energy;
    }

    /**
     * Returns the vibrational state.
     *
     * @return the state that the level is assigned to
     */
    public CarbonDioxideState state() {
        return state;
    }

    /**
     * Returns the rotational quantum number.
     *
     * @return J
     */
    public int j() {
        return j;
    }

    /**
     * Returns the energy.
     *
     * @return in cm⁻¹ above the ground level
     */
    public double energy() {
        return energy;
    }

    /**
     * Returns the rotational part of the energy.
     *
     * @return E_rot, the energy above the state's origin, in cm⁻¹
     */
    public double rotationalEnergy() {
        return energy - state.origin();
    }

    @Override
    public String toString() {
        return "CarbonDioxideLevel[" + state + ", J = " + j + ", " + energy + " cm⁻¹]";
    }
}
