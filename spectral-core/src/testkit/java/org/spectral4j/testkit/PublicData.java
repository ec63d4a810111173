package org.spectral4j.testkit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Public measurements that are kept outside the project, in the folder named by {@code -Dspectral4j.data}. */
public final class PublicData {
    private PublicData() {}

    /** Finds a file, or skips the calling test if the whole folder is absent. */
    public static Path path(String relative) {
        Path folder = Path.of(System.getProperty("spectral4j.data", "../../shared/data"));
        assumeTrue(Files.isDirectory(folder), () -> "the public data folder " + folder.normalize() + " is absent");
        return folder.resolve(relative);
    }
}
