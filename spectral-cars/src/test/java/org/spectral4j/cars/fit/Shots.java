package org.spectral4j.cars.fit;

import java.util.Arrays;
import java.util.Random;
import org.spectral4j.cars.CarsSimulator;
import org.spectral4j.cars.CarsSpectrum;
import org.spectral4j.cars.Setups;
import org.spectral4j.cars.species.LineMixing;

/** Made-up measurements of N₂ at 1500 K and 1 bar, in counts, with noise of 2% of I plus 0.1% of the peak. */
final class Shots {
    static final double TEMPERATURE = 1500;
    static final double PEAK = 40_000;
    static final double[] PIXELS = Setups.pixels(Setups.range(2280, 0.25, 240));
    static final CarsSpectrum CLEAN = counts(at(TEMPERATURE).simulate(PIXELS));
    static final double[] WEIGHTS = Arrays.stream(CLEAN.intensities())
            .map(value -> Math.pow(sigma(value), -2))
            .toArray();

    private Shots() {}

    static CarsSimulator at(double temperature) {
        return Setups.nitrogen(temperature, 1e5, LineMixing.ROTATIONAL_DIFFUSION);
    }

    private static CarsSpectrum counts(CarsSpectrum spectrum) {
        return spectrum.withIntensities(
                Arrays.stream(spectrum.intensities()).map(value -> PEAK * value).toArray());
    }

    private static double sigma(double intensity) {
        return 0.02 * intensity + 0.001 * PEAK;
    }

    static CarsSpectrum noisy(Random random) {
        return CLEAN.withIntensities(Arrays.stream(CLEAN.intensities())
                .map(value -> value + sigma(value) * random.nextGaussian())
                .toArray());
    }
}
