package org.spectral4j.cars.species;

/** What the vibrational levels beyond a list of free populations hold. */
public enum VibrationalClosure {
    /** They are empty. */
    ZERO,

    /** They follow Boltzmann's law at the temperature of the last two listed levels, which must be positive. */
    EXTRAPOLATED
}
