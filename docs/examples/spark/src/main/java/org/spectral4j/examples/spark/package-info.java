/** Spectral4j beyond one machine. Its settings and values are serializable, so they travel in Spark's closures. */
@NullMarked
package org.spectral4j.examples.spark;

import org.jspecify.annotations.NullMarked;
