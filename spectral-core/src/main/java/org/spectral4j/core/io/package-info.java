/**
 * Reads the files that instruments write, and writes CSV.
 *
 * @serial exclude
 */
@NullMarked
package org.spectral4j.core.io;

import org.jspecify.annotations.NullMarked;
