package org.spectral4j.stats;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * A parametric model as a fit sees it. Every parameter's lower bound is 0.
 *
 * @param <M> the model
 * @param factory makes the model from the parameters' values
 * @param unknowns the parameters
 */
record ModelFamily<M extends LevelModel>(Factory<M> factory, List<Unknown> unknowns) implements Serializable {
    interface Factory<M> extends Serializable {
        M create(double[] parameters);
    }

    /** The starts avoid ρ = 1 and β = 0, where the other parameter has no effect and slopes vanish. */
    enum Unknown {
        RHO(1, 0.1, 0.5, 0.9),
        BETA(Double.POSITIVE_INFINITY, 0.25, 1, 4),
        GAMMA(Double.POSITIVE_INFINITY, 0.25, 2, 16);

        private final double upper;
        private final double low;
        private final double middle;
        private final double high;

        Unknown(double upper, double low, double middle, double high) {
            this.upper = upper;
            this.low = low;
            this.middle = middle;
            this.high = high;
        }

        /** Berry–Robnik–Brody is Brody at ρ = 0, and Berry–Robnik at β = 1. */
        double nestedValue() {
            return this == RHO ? 0 : 1;
        }

        double start(int choice) {
            return choice == 0 ? low : choice == 1 ? middle : high;
        }
    }

    int size() {
        return unknowns.size();
    }

    List<String> names() {
        return unknowns.stream()
                .map(unknown -> unknown.name().toLowerCase(Locale.ROOT))
                .toList();
    }

    double[] upperBounds() {
        return unknowns.stream().mapToDouble(unknown -> unknown.upper).toArray();
    }

    M model(double[] parameters) {
        return factory.create(parameters);
    }

    /** The point of least cost on a grid of three values for each parameter. */
    double[] bestStart(ToDoubleFunction<double[]> cost) {
        double[] best = new double[0];
        double least = 0;
        for (int cell = 0; cell < Math.pow(3, size()); cell++) {
            double[] point = new double[size()];
            int digits = cell;
            for (int i = 0; i < point.length; i++) {
                point[i] = unknowns.get(i).start(digits % 3);
                digits /= 3;
            }
            double value = cost.applyAsDouble(point);
            if (cell == 0 || value < least) {
                best = point;
                least = value;
            }
        }
        return best;
    }
}
