/** The solvers behind the preprocessing steps, on bare arrays. Not API. */
@NullMarked
package org.spectral4j.preprocess.internal;

import org.jspecify.annotations.NullMarked;
