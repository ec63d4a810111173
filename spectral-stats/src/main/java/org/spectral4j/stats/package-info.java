/** Level statistics and random-matrix models. */
@NullMarked
package org.spectral4j.stats;

import org.jspecify.annotations.NullMarked;
