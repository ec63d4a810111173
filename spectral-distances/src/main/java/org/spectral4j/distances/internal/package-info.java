/** Numerical parts that the packages of this module share. Not API. */
@NullMarked
package org.spectral4j.distances.internal;

import org.jspecify.annotations.NullMarked;
