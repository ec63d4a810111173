package org.spectral4j.distances;

import org.apache.commons.numbers.complex.Complex;

/** A root distance's value, and its gradient in the points (as ∂/∂Re + i ∂/∂Im) and the weights of one cloud. */
final class CloudGradient {
    final double value;
    final Complex[] inPoints;
    final double[] inWeights;

    CloudGradient(double value, Complex[] inPoints, double[] inWeights) {
        this.value = value;
        this.inPoints = inPoints;
        this.inWeights = inWeights;
    }
}
