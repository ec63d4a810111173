package org.spectral4j.cars.species;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.spectral4j.core.internal.Checks;

/** The states and levels of ¹²C¹⁶O₂, from the effective Hamiltonian of Tashkun et al. (1998). */
public final class CarbonDioxideLevels {
    /** Blocks beyond this polyad 2v₁ + l + 3v₃ are slow to solve, and far from the levels behind the constants. */
    static final int MAX_POLYAD = 20;

    private CarbonDioxideLevels() {}

    /**
     * Finds a vibrational state.
     *
     * @param v1 not negative
     * @param l not negative, with 2v₁ + l ≤ 24
     * @param v3 from 0 to 10
     * @param rank from 1 to v₁ + 1
     * @return the state
     */
    public static CarbonDioxideState state(int v1, int l, int v3, int rank) {
        Checks.inRange("v1", v1, 0, FermiFamily.MAX_SYMMETRIC_QUANTA / 2);
        Checks.inRange("l", l, 0, FermiFamily.MAX_SYMMETRIC_QUANTA - 2 * v1);
        Checks.inRange("v3", v3, 0, FermiFamily.MAX_V3);
        List<CarbonDioxideState> states = FermiFamily.of(v1, l, v3).states();
        return states.get(Checks.inRange("rank", rank, 1, v1 + 1) - 1);
    }

    /**
     * Finds a level, by diagonalizing its block of the Hamiltonian.
     *
     * @param state a state with 2v₁ + l + 3v₃ ≤ 20
     * @param j at most 300, and one at which the state {@link CarbonDioxideState#hasLevel has a level}
     * @return the level
     */
    public static CarbonDioxideLevel level(CarbonDioxideState state, int j) {
        Checks.inRange("2·v1 + l + 3·v3", state.polyad(), 0, MAX_POLYAD);
        if (!state.hasLevel(Checks.inRange("J", j, 0, RotationalSums.MAX_ROTATION))) {
            throw new IllegalArgumentException("state " + state + " of CO2 has no level at J = " + j);
        }
        return new Polyad(state.polyad(), j).level(state);
    }

    /**
     * Returns the internal partition sum, over all states with 2v₁ + l ≤ 24 and v₃ ≤ 10, and J ≤ 300.
     *
     * @param symmetricTemperature T₁₂, in K, not negative
     * @param asymmetricTemperature T₃, in K, not negative
     * @param rotationalTemperature T_rot, in K, not negative
     * @return Σ (2J+1)·exp(−c₂E₁₂/T₁₂ − c₂E₃/T₃ − c₂E_rot/T_rot)
     */
    public static double partitionSum(
            double symmetricTemperature, double asymmetricTemperature, double rotationalTemperature) {
        return partitionSum(
                boltzmannWeight(symmetricTemperature, asymmetricTemperature)::weight,
                Boltzmann.beta("rotationalTemperature", rotationalTemperature));
    }

    static CarbonDioxideDistribution.StateWeight boltzmannWeight(
            double symmetricTemperature, double asymmetricTemperature) {
        double symmetricBeta = Boltzmann.beta("symmetricTemperature", symmetricTemperature);
        double asymmetricBeta = Boltzmann.beta("asymmetricTemperature", asymmetricTemperature);
        return state ->
                Boltzmann.factor(symmetricBeta * state.symmetricEnergy() + asymmetricBeta * state.asymmetricEnergy());
    }

    static double partitionSum(ToDoubleFunction<CarbonDioxideState> weight, double rotationalBeta) {
        RotationalSums rotational = new RotationalSums(rotationalBeta);
        double sum = 0;
        for (FermiFamily family : FermiFamily.all()) {
            double weights = 0;
            for (CarbonDioxideState state : family.states()) {
                double one = weight.applyAsDouble(state);
                if (!(one >= 0 && one < Double.POSITIVE_INFINITY)) {
                    throw Checks.violation("the weight of state " + state, "non-negative and finite", one);
                }
                weights += one;
            }
            sum += weights * rotational.of(family);
        }
        return Checks.positive("the partition sum of CO2", sum);
    }
}
