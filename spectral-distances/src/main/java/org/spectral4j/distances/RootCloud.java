package org.spectral4j.distances;

import java.io.Serializable;
import org.apache.commons.numbers.complex.Complex;
import org.spectral4j.core.internal.Memory;

/** The poles or the zeros of one model as a root distance sees them: weighted points in a plane. */
final class RootCloud implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Complex[] points;
    private final double[] weights;

    RootCloud(Complex[] points, double[] weights) {
        this.points = points;
        this.weights = weights;
    }

    int size() {
        return points.length;
    }

    Complex point(int index) {
        return points[index];
    }

    double weight(int index) {
        return weights[index];
    }

    /** The weights themselves, for a solver to read. */
    double[] weights() {
        return weights;
    }

    /** A cost between each of these points and each of the other's. */
    double[][] costs(RootCloud other, Distance<Complex> cost) {
        Memory.requireDoubles(
                (double) size() * other.size(), () -> "a cost matrix of " + size() + " × " + other.size() + " roots");
        double[][] costs = new double[size()][other.size()];
        for (int i = 0; i < size(); i++) {
            for (int j = 0; j < other.size(); j++) {
                costs[i][j] = cost.between(points[i], other.points[j]);
            }
        }
        return costs;
    }

    /** Requires as many points in the other cloud, on behalf of a distance that pairs them one to one. */
    void requirePairable(RootCloud other) {
        if (size() != other.size()) {
            throw new IllegalArgumentException("cannot pair " + size() + " roots with " + other.size()
                    + "; TransportRootDistance and KernelRootDistance compare models of different orders");
        }
    }
}
