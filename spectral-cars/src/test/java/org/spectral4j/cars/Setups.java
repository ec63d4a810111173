package org.spectral4j.cars;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.spectral4j.cars.species.CarbonDioxide;
import org.spectral4j.cars.species.CarbonDioxideDistribution;
import org.spectral4j.cars.species.LineMixing;
import org.spectral4j.cars.species.Nitrogen;
import org.spectral4j.cars.species.NitrogenDistribution;

/** The experiments of the reference tables. */
public final class Setups {
    public static final Lasers SINGLE_PUMP = Lasers.of(532e-9, 532e-9, 603e-9, 611e-9);
    public static final Lasers DUAL_PUMP = Lasers.of(532e-9, 561e-9, 603e-9, 611e-9);

    private Setups() {}

    /** Pure N₂ in equilibrium. */
    public static CarsSimulator nitrogen(double temperature, double pressure, LineMixing mixing) {
        return CarsSimulator.of(
                        GasConditions.of(pressure, temperature),
                        SINGLE_PUMP,
                        Nitrogen.of(1, NitrogenDistribution.boltzmann(temperature))
                                .withLineMixing(mixing))
                .withInstrument(Profiles.gaussian(0.5));
    }

    /** From T₁₂, T₃, T_vib, T_rot and the CO₂ fraction. */
    public static CarsSimulator dualPump(double[] p, LineMixing mixing) {
        return CarsSimulator.of(
                        GasConditions.of(15000, p[3]),
                        DUAL_PUMP,
                        Nitrogen.of(1 - p[4], NitrogenDistribution.multiTemperature(p[2], p[3]))
                                .withLineMixing(mixing),
                        CarbonDioxide.of(p[4], CarbonDioxideDistribution.multiTemperature(p[0], p[1], p[3]))
                                .withMaxVibration(0, 1, 1)
                                .withLineMixing(mixing))
                .withInstrument(Profiles.gaussian(0.5 / 2.35));
    }

    public static double[] dualPumpTruth() {
        return new double[] {600, 1800, 2200, 600, 0.1};
    }

    public static double[] range(double first, double step, int count) {
        return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
    }

    /** The anti-Stokes wavenumbers of Raman shifts under the single pump. */
    public static double[] pixels(double[] ramanShifts) {
        return Arrays.stream(ramanShifts)
                .map(shift -> shift + SINGLE_PUMP.firstWavenumber())
                .toArray();
    }

    public static double[] roots(double[] intensities) {
        return Arrays.stream(intensities).map(Math::sqrt).toArray();
    }
}
