/**
 * Spectra, batches of spectra, and the few types that every module shares.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.core;

import org.jspecify.annotations.NullMarked;
