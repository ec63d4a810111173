package org.spectral4j.core.io;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What the caller has said about a file's text. {@link #DETECT} and null leave a choice to the reader. */
record Syntax(@Nullable String charset, char separator, char decimalMark, int ignoredLines) implements Serializable {
    static final char DETECT = 0;
    static final Syntax DEFAULT = new Syntax(null, DETECT, DETECT, 0);

    @Override
    public String toString() {
        return "Syntax[charset=" + charset + ", separator=" + shown(separator) + ", decimalMark=" + shown(decimalMark)
                + ", ignoredLines=" + ignoredLines + "]";
    }

    private static String shown(char c) {
        return c == DETECT ? "null" : "'" + c + "'";
    }
}
