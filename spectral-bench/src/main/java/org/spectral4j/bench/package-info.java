/** JMH benchmarks of the public API. {@code peers/compare.py} runs them beside other libraries. */
@NullMarked
package org.spectral4j.bench;

import org.jspecify.annotations.NullMarked;
