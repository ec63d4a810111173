package org.spectral4j.core.io;

import java.util.regex.Pattern;
import org.spectral4j.core.internal.Memory;

/** The name of what is being read, and its limits. Every error is made here, so each is one line that names it. */
record Source(String name, Limits limits) {
    private static final int LONGEST_QUOTE = 60;
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    /** A piece of the file, short enough for a message. */
    static String quote(String text) {
        return '"' + (text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "…") + '"';
    }

    static SpectrumFormatException failure(String place, String cause) {
        return new SpectrumFormatException(
                UNPRINTABLE.matcher(place + ": " + cause).replaceAll(" "));
    }

    SpectrumFormatException error(String cause) {
        return failure(name, cause);
    }

    SpectrumFormatException error(int line, String cause) {
        return failure(name + ", line " + line, cause);
    }

    /** Refuses a count of values over the limit. */
    void requireValues(int line, double count) throws SpectrumFormatException {
        if (count > limits.maxValues()) {
            throw error(line, "more than " + limits.maxValues() + " values; withMaxValues raises the limit");
        }
    }

    /** Refuses to go on if the heap could not hold that many doubles. */
    void requireMemory(int line, double doubles) throws SpectrumFormatException {
        try {
            Memory.requireDoubles(doubles, () -> "the content");
        } catch (IllegalArgumentException e) {
            throw error(line, String.valueOf(e.getMessage()));
        }
    }
}
