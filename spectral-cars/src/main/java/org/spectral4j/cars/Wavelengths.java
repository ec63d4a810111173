package org.spectral4j.cars;

import org.spectral4j.core.internal.Checks;

/** Converts between vacuum wavelengths in m and wavenumbers in cm⁻¹. */
final class Wavelengths {
    /** Anything longer was surely meant in nm or µm. */
    private static final double LONGEST = 1e-3;

    private static final double SHORTEST = 1e-12;

    private Wavelengths() {}

    /** The wavenumber of a wavelength, and the other way round. */
    static double reciprocal(double value) {
        return 0.01 / value;
    }

    static double toWavenumber(String name, double wavelength) {
        if (!(wavelength >= SHORTEST && wavelength <= LONGEST)) {
            throw Checks.violation(name, "a wavelength in meters, such as 532e-9", wavelength);
        }
        return reciprocal(wavelength);
    }
}
