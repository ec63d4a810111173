package org.spectral4j.cars.fit;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The files that an earlier save left in one species' folder. They are known from that save's list of states, and not
 * by the look of their names, so a file of the user's is never among them.
 */
record EarlierPopulations(Path folder, List<String> files) {
    static EarlierPopulations in(Path folder) throws IOException {
        Path summary = folder.resolve(FitFiles.SUMMARY);
        if (!Files.isRegularFile(summary)) {
            return new EarlierPopulations(folder, List.of());
        }
        // The names are ASCII, and Latin-1 decodes whatever else the file has come to hold.
        try (Stream<String> rows = Files.lines(summary, StandardCharsets.ISO_8859_1)) {
            Stream<String> states = rows.skip(1)
                    .map(row -> row.split("[,;\t]", 2)[0])
                    .filter(FitFiles.FILE_NAME.asMatchPredicate())
                    .map(FitFiles::stateFile);
            return new EarlierPopulations(
                    folder, Stream.concat(states, Stream.of(FitFiles.SUMMARY)).toList());
        }
    }

    /** Deletes those that were not just replaced, and the folder if that empties it. */
    void deleteAllBut(Set<String> replaced) throws IOException {
        for (String name : files) {
            if (!replaced.contains(name) && Files.isRegularFile(folder.resolve(name))) {
                Files.delete(folder.resolve(name));
            }
        }
        if (!files.isEmpty() && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS) && isEmpty()) {
            Files.delete(folder);
        }
    }

    private boolean isEmpty() throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }
}
