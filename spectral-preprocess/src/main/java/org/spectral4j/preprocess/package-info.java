/**
 * Raman preprocessing. Every operation is a {@link org.spectral4j.preprocess.Step}, which works on a spectrum, a batch
 * and a list, and a {@link org.spectral4j.preprocess.Pipeline} chains them.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.preprocess;

import org.jspecify.annotations.NullMarked;
