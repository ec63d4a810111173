package org.spectral4j.core.io;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the caller has said about a table's layout and columns. Null and empty leave a choice to the reader. */
record Picks(@Nullable Layout layout, @Nullable Ref x, List<Ref> y, List<Ref> coordinates) implements Serializable {
    static final Picks DEFAULT = new Picks(null, null, List.of(), List.of());

    /** A column by its name or, if that is null, by its index. */
    record Ref(@Nullable String name, int index) implements Serializable {}

    boolean namesColumns() {
        return x != null || !y.isEmpty() || !coordinates.isEmpty();
    }
}
