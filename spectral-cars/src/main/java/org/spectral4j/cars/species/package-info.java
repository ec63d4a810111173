/**
 * The gases of a CARS spectrum: their levels, populations, Raman lines and collisions.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.cars.species;

import org.jspecify.annotations.NullMarked;
