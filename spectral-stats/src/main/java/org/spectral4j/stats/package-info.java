/**
 * Level statistics and random-matrix models.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.stats;

import org.jspecify.annotations.NullMarked;
