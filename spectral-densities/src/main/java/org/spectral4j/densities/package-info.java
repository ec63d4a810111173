/** Bath spectral densities, their correlation functions and singular integrals. */
@NullMarked
package org.spectral4j.densities;

import org.jspecify.annotations.NullMarked;
