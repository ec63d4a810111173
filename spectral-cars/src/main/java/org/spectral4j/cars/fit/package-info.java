/**
 * Fits of simulated to measured CARS spectra, and their saved results.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.cars.fit;

import org.jspecify.annotations.NullMarked;
