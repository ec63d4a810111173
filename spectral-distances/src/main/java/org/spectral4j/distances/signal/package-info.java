/** Filters, periodograms and spectrograms. */
@NullMarked
package org.spectral4j.distances.signal;

import org.jspecify.annotations.NullMarked;
