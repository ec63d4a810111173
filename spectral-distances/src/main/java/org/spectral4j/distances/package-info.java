/** Optimal transport solvers and distances between spectra, signals and models. */
@NullMarked
package org.spectral4j.distances;

import org.jspecify.annotations.NullMarked;
