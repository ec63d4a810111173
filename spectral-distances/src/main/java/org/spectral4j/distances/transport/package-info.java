/**
 * Optimal transport between two lists of weights.
 *
 * <p>Throughout, {@code a} weighs the n rows and {@code b} the m columns of the cost matrix C, and a plan Γ says how
 * much mass goes from each row to each column. {@link org.spectral4j.distances.transport.Sinkhorn} is the solver to
 * start with.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.distances.transport;

import org.jspecify.annotations.NullMarked;
