package org.spectral4j.distances.transport;

import java.io.Serializable;
import org.spectral4j.core.internal.Checks;

/** When an iteration ends: at its tolerance, or at the end of its budget. */
record Stopping(double tolerance, int maxIterations) implements Serializable {
    static final Stopping DEFAULT = new Stopping(1e-9, 100_000);

    Stopping {
        Checks.positive("tolerance", tolerance);
        Checks.atLeast("maxIterations", maxIterations, 1);
    }

    Stopping withTolerance(double newTolerance) {
        return new Stopping(newTolerance, maxIterations);
    }

    Stopping withMaxIterations(int newMaxIterations) {
        return new Stopping(tolerance, newMaxIterations);
    }

    @Override
    public String toString() {
        return "tolerance=" + tolerance + ", maxIterations=" + maxIterations;
    }
}
