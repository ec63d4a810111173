/** The numerical steps from Raman lines to a signal. Not API. */
@NullMarked
package org.spectral4j.cars.internal;

import org.jspecify.annotations.NullMarked;
