/**
 * Bath spectral densities, their correlation functions and singular integrals.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.densities;

import org.jspecify.annotations.NullMarked;
