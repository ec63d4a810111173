/** The tour: one short class for each of the five jobs, on the public API alone. Start from the one that you need. */
@NullMarked
package org.spectral4j.examples;

import org.jspecify.annotations.NullMarked;
