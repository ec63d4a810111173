/** Code that the modules share. Not API: anything here may change in any version. */
@NullMarked
package org.spectral4j.core.internal;

import org.jspecify.annotations.NullMarked;
