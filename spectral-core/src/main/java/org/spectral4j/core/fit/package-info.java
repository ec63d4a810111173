/**
 * Least squares: polynomials, and nonlinear models with bounds, weights and uncertainties.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.core.fit;

import org.jspecify.annotations.NullMarked;
