package org.spectral4j.cars;

import java.util.List;
import org.spectral4j.cars.species.Band;
import org.spectral4j.cars.species.Mixture;
import org.spectral4j.cars.species.RamanLine;
import org.spectral4j.cars.species.Species;

/** A species as a user would add it: three lines at 2330 cm⁻¹, and one that the second pump brings beside them. */
public record ToyGas(double moleFraction, double halfWidth) implements Species {
    @Override
    public String name() {
        return "toy";
    }

    @Override
    public double nonResonantSusceptibility() {
        return 2e-49;
    }

    @Override
    public List<Band> bands(Mixture mixture) {
        return List.of(
                Band.rotationalDiffusion(List.of(
                        RamanLine.of(2330.0, halfWidth, 6e-42, 0.4, 0.4),
                        RamanLine.of(2329.7, 1.2 * halfWidth, 6e-42, 0.3, 0.25),
                        RamanLine.of(2328.4, 0.9 * halfWidth, 5e-42, 0.1, -0.1))),
                Band.isolated(List.of(RamanLine.of(1358.2, halfWidth, 7e-42, 0.3, 0.3))));
    }
}
