package org.spectral4j.core;

import java.io.Serializable;

/**
 * A function of one real variable. It is serializable so that the settings which hold one are.
 *
 * <p>It may be called from several threads at once, and should give the same value for the same argument.
 */
@FunctionalInterface
public interface RealFunction extends Serializable {
    /**
     * Evaluates the function.
     *
     * @param x the argument
     * @return f(x)
     */
    double value(double x);
}
