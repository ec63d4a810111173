/** Adaptive integration, and sine and cosine transforms. */
@NullMarked
package org.spectral4j.core.quadrature;

import org.jspecify.annotations.NullMarked;
