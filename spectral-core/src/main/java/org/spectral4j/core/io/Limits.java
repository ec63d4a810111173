package org.spectral4j.core.io;

import java.io.Serializable;

/** The sizes beyond which a file is refused. */
record Limits(int maxLineLength, int maxValues, int maxRepeat, long maxUnpackedBytes) implements Serializable {
    static final Limits DEFAULT = new Limits(1 << 25, 1_000_000_000, 1_000_000, 1L << 30);
}
