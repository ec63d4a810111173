package org.spectral4j.bench;

import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.spectral4j.cars.CarsSimulator;
import org.spectral4j.cars.CarsSpectrum;
import org.spectral4j.cars.GasConditions;
import org.spectral4j.cars.Lasers;
import org.spectral4j.cars.Profiles;
import org.spectral4j.cars.fit.CarsFit;
import org.spectral4j.cars.species.CarbonDioxide;
import org.spectral4j.cars.species.CarbonDioxideDistribution;
import org.spectral4j.cars.species.Nitrogen;
import org.spectral4j.cars.species.NitrogenDistribution;

/** A dual-pump spectrum of N₂ and CO₂ at 150 mbar, and the fit of its five parameters from a distant start. */
public class DualPumpBenchmark extends Timed {
    private static final double[] TRUTH = {600, 1800, 2200, 600, 0.1};

    @Param("841")
    int pixels;

    private CarsSpectrum measured;

    /** Makes the spectrum to fit. */
    @Setup
    public void setUp() {
        measured = simulate();
    }

    private static CarsSimulator simulator(double[] p) {
        return CarsSimulator.of(
                        GasConditions.of(15_000, p[3]),
                        Lasers.of(532e-9, 561e-9, 603e-9, 611e-9),
                        Nitrogen.of(1 - p[4], NitrogenDistribution.multiTemperature(p[2], p[3])),
                        CarbonDioxide.of(p[4], CarbonDioxideDistribution.multiTemperature(p[0], p[1], p[3]))
                                .withMaxVibration(0, 1, 1))
                .withInstrument(Profiles.gaussian(0.5 / 2.35));
    }

    /** One simulation. */
    @Benchmark
    public CarsSpectrum simulate() {
        return simulator(TRUTH).simulate(grid(20_040, 20_250, pixels));
    }

    /** The whole fit, with its covariance. */
    @Benchmark
    public double[] fit() {
        return CarsFit.of(measured, DualPumpBenchmark::simulator)
                .withParameter("T_12", 500, 0, 3000)
                .withParameter("T_3", 500, 0, 3000)
                .withParameter("T_vib", 500, 0, 3000)
                .withParameter("T_rot", 500, 0, 3000)
                .withParameter("CO2", 0.5, 0, 1)
                .run()
                .parameters();
    }

    @Override
    Map<String, double[][]> exchanged() {
        return Map.of("answer", row(fit()), "expected", row(TRUTH));
    }
}
