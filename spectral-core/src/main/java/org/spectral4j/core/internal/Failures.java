package org.spectral4j.core.internal;

import java.util.concurrent.CancellationException;
import org.spectral4j.core.ConvergenceException;

/** Words the failures that all modules share. */
public final class Failures {
    private Failures() {}

    /** The body of a result's {@code requireConverged()}. */
    public static void requireConverged(String what, boolean converged, int iterations, double error) {
        if (!converged) {
            throw new ConvergenceException(
                    what + " did not converge: the error is " + error + " after " + iterations + " iterations");
        }
    }

    /**
     * Wraps a failure in one whose message starts with the item's name. The library's own kinds keep their type, so
     * one {@code catch} serves a single call and a batch.
     */
    public static RuntimeException naming(String item, RuntimeException failure) {
        if (failure instanceof CancellationException) {
            return failure;
        }
        if (failure instanceof IllegalArgumentException) {
            return new IllegalArgumentException(item + ": " + failure.getMessage(), failure);
        }
        if (failure instanceof ConvergenceException) {
            return new ConvergenceException(item + ": " + failure.getMessage(), failure);
        }
        return new IllegalStateException(item + ": " + failure, failure);
    }
}
