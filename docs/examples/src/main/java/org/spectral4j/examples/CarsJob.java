package org.spectral4j.examples;

import java.util.Arrays;
import java.util.Random;
import org.spectral4j.cars.CarsSimulator;
import org.spectral4j.cars.CarsSpectrum;
import org.spectral4j.cars.GasConditions;
import org.spectral4j.cars.Lasers;
import org.spectral4j.cars.Profiles;
import org.spectral4j.cars.fit.CarsFit;
import org.spectral4j.cars.fit.CarsFitResult;
import org.spectral4j.cars.species.CarbonDioxide;
import org.spectral4j.cars.species.CarbonDioxideDistribution;
import org.spectral4j.cars.species.Nitrogen;
import org.spectral4j.cars.species.NitrogenDistribution;
import org.spectral4j.examples.page.Plot;
import org.spectral4j.examples.page.Section;

/** Fits four temperatures and a mole fraction to a dual-pump CARS spectrum of an N₂–CO₂ discharge. */
final class CarsJob {
    private static final Lasers LASERS = Lasers.of(532e-9, 561e-9, 603e-9, 611e-9);
    private static final double[] TRUTH = {600, 1800, 2200, 600, 0.1};
    private static final String SHIFT = "Raman shift in the N₂ channel, ω₁ − ωₛ (cm⁻¹)";

    private CarsJob() {}

    /** The model: a pure function of T₁₂, T₃, T_vib, T_rot and the CO₂ fraction. */
    private static CarsSimulator simulator(double[] p) {
        return CarsSimulator.of(
                        GasConditions.of(15_000, p[3]),
                        LASERS,
                        Nitrogen.of(1 - p[4], NitrogenDistribution.multiTemperature(p[2], p[3])),
                        CarbonDioxide.of(p[4], CarbonDioxideDistribution.multiTemperature(p[0], p[1], p[3]))
                                .withMaxVibration(0, 1, 1))
                .withInstrument(Profiles.gaussian(0.5 / 2.35));
    }

    static Section run() {
        CarsSpectrum exact = simulator(TRUTH).simulate(Samples.grid(20_040, 20_250, 841));
        double[] sigma =
                Arrays.stream(exact.intensities()).map(i -> 0.05 * i + 1e-4).toArray();
        double[] noisy = exact.intensities();
        Random random = new Random(4);
        Arrays.setAll(noisy, i -> noisy[i] + sigma[i] * random.nextGaussian());

        CarsFitResult fit = CarsFit.of(exact.withIntensities(noisy), CarsJob::simulator)
                .withParameter("T₁₂ of CO₂ (K)", 500, 0, 3000)
                .withParameter("T₃ of CO₂ (K)", 500, 0, 3000)
                .withParameter("Vibrational T of N₂ (K)", 500, 0, 3000)
                .withParameter("Rotational T (K)", 500, 0, 3000)
                .withParameter("CO₂ fraction", 0.5, 0, 1)
                .withWeights(Arrays.stream(sigma).map(s -> 1 / (s * s)).toArray())
                .run();
        return report(fit, sigma);
    }

    private static Section report(CarsFitResult fit, double[] sigma) {
        double[] p = fit.parameters();
        double[] errors = fit.uncertainties();
        Section section = new Section(
                        "CARS fitting",
                        "A dual-pump spectrum of N₂ and CO₂ at 150 mbar, out of equilibrium, is simulated with 5% noise"
                                + " and fitted from a start at 500 K and 50% CO₂. The two sharp peaks are the Fermi"
                                + " dyad of CO₂, which the other pump drives.")
                .summary(
                        "CARS:      T_rot %.1f +- %.1f K, T_vib %.0f +- %.0f K, CO2 %.3f",
                        p[3], errors[3], p[2], errors[2], p[4]);
        for (int j = 0; j < p.length; j++) {
            String format = p[j] < 1 ? "%.4f ± %.4f (true value %.1f)" : "%.1f ± %.1f (true value %.0f)";
            section.number(fit.names().get(j), format, p[j], errors[j], TRUTH[j]);
        }
        double[] shift = fit.measured().firstRamanShifts(LASERS);
        double[] measured = fit.measured().intensities();
        double[] fitted = fit.fitted().intensities();
        double[] residuals = new double[shift.length];
        Arrays.setAll(residuals, i -> (measured[i] - fitted[i]) / sigma[i]);
        return section.number("Reduced χ²", "%.2f, %s", fit.reducedChiSquared(), Section.state(fit.converged()))
                .figure(new Plot("Measured and fitted spectrum", SHIFT, "√I (relative)")
                        .points("measured", shift, roots(measured))
                        .line("fit", shift, roots(fitted)))
                .figure(new Plot("Residuals", SHIFT, "(measured − fit)/σ").points("pixels", shift, residuals));
    }

    private static double[] roots(double[] intensities) {
        return Arrays.stream(intensities).map(i -> Math.sqrt(Math.max(i, 0))).toArray();
    }
}
