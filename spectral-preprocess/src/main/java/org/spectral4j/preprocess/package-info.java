/** Raman preprocessing: despiking, baselines, smoothing and normalization. */
@NullMarked
package org.spectral4j.preprocess;

import org.jspecify.annotations.NullMarked;
