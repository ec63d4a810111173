/** Reads the files that instruments write, and writes CSV. */
@NullMarked
package org.spectral4j.core.io;

import org.jspecify.annotations.NullMarked;
