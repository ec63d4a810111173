package org.spectral4j.densities;

import org.spectral4j.core.internal.Checks;

/** Turns a temperature in kelvin into the inverse temperature β = 1/(k<sub>B</sub>T), by the exact SI constants. */
public final class Temperature {
    private static final double BOLTZMANN = 1.380649e-23;
    private static final double PLANCK = 6.62607015e-34;
    private static final double LIGHT_SPEED_IN_CM_PER_S = 2.99792458e10;
    private static final double ELEMENTARY_CHARGE = 1.602176634e-19;

    private Temperature() {}

    /**
     * Gives β for frequencies in cm⁻¹. The unit of time is then 1 cm/(2πc) = 5.309 ps.
     *
     * @param kelvin T ≥ 0
     * @return β in cm; ∞ at 0 K
     */
    public static double betaForWavenumbers(double kelvin) {
        return beta(PLANCK * LIGHT_SPEED_IN_CM_PER_S, kelvin);
    }

    /**
     * Gives β for frequencies in eV. The unit of time is then ħ/eV = 0.6582 fs.
     *
     * @param kelvin T ≥ 0
     * @return β in eV⁻¹; ∞ at 0 K
     */
    public static double betaForElectronVolts(double kelvin) {
        return beta(ELEMENTARY_CHARGE, kelvin);
    }

    /**
     * Gives βħ for angular frequencies in rad/s, with times in seconds.
     *
     * @param kelvin T ≥ 0
     * @return βħ in s; ∞ at 0 K
     */
    public static double betaForRadiansPerSecond(double kelvin) {
        return beta(PLANCK / (2 * Math.PI), kelvin);
    }

    private static double beta(double joulesPerUnit, double kelvin) {
        return joulesPerUnit / BOLTZMANN / Math.abs(Checks.nonNegative("kelvin", kelvin));
    }
}
