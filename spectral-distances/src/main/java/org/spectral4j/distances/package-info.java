/**
 * Distances between signals, spectra, models and matrices, and matrices of those distances.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.distances;

import org.jspecify.annotations.NullMarked;
