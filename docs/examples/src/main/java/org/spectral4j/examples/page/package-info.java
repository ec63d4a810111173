/** Turns the tour's results into one HTML page. */
@NullMarked
package org.spectral4j.examples.page;

import org.jspecify.annotations.NullMarked;
