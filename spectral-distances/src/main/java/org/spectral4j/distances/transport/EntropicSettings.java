package org.spectral4j.distances.transport;

import java.io.Serializable;
import org.spectral4j.core.internal.Checks;

/** What the regularized solvers have in common. */
record EntropicSettings(double beta, Stopping stopping, boolean accelerated) implements Serializable {
    EntropicSettings {
        Checks.inRange("beta", Checks.positive("beta", beta), 1e-300, 1e300);
    }

    static EntropicSettings of(double beta) {
        return new EntropicSettings(beta, Stopping.DEFAULT, true);
    }

    double tolerance() {
        return stopping.tolerance();
    }

    int maxIterations() {
        return stopping.maxIterations();
    }

    EntropicSettings withBeta(double newBeta) {
        return new EntropicSettings(newBeta, stopping, accelerated);
    }

    EntropicSettings withTolerance(double tolerance) {
        return new EntropicSettings(beta, stopping.withTolerance(tolerance), accelerated);
    }

    EntropicSettings withMaxIterations(int maxIterations) {
        return new EntropicSettings(beta, stopping.withMaxIterations(maxIterations), accelerated);
    }

    EntropicSettings withAcceleration(boolean on) {
        return new EntropicSettings(beta, stopping, on);
    }

    @Override
    public String toString() {
        return "beta=" + beta + ", " + stopping + (accelerated ? "" : ", not accelerated");
    }
}
