/**
 * Simulation and fitting of coherent anti-Stokes Raman spectra.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.cars;

import org.jspecify.annotations.NullMarked;
