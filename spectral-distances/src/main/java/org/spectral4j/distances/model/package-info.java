/**
 * Rational (AR and ARMA) models, their roots and weights, and their fits to signals.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.distances.model;

import org.jspecify.annotations.NullMarked;
