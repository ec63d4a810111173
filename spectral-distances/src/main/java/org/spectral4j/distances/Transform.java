package org.spectral4j.distances;

import java.io.Serializable;

/**
 * A function that is serializable, so that the distances which hold one are. It may be called from several threads at
 * once.
 *
 * @param <T> the kind of argument
 * @param <R> the kind of result
 */
@FunctionalInterface
public interface Transform<T, R> extends Serializable {
    /**
     * Applies the function.
     *
     * @param input the argument
     * @return the result
     */
    R apply(T input);
}
