package org.spectral4j.core.io;

import java.io.Serializable;

/** The sizes beyond which a file is refused. */
record Limits(int maxLineLength, int maxValues, int maxRepeat, long maxUnpackedBytes) implements Serializable {
    private static final int NOT_GIVEN = 0;
    private static final int DEFAULT_LINE_LENGTH = 1 << 25;
    private static final int LONGEST_STRING = Integer.MAX_VALUE - 8;

    static final Limits DEFAULT = new Limits(NOT_GIVEN, 1_000_000_000, 1_000_000, 1L << 30);

    /** What the library wrote must read back, so only the heap bounds its lines unless the caller does. */
    int lineLength(boolean storedBatch) {
        if (maxLineLength != NOT_GIVEN) {
            return maxLineLength;
        }
        return storedBatch ? LONGEST_STRING : DEFAULT_LINE_LENGTH;
    }
}
