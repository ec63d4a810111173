/**
 * Adaptive integration, and sine and cosine transforms.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.core.quadrature;

import org.jspecify.annotations.NullMarked;
