package org.spectral4j.examples;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.examples.page.Section;

/** Gives a job the user's data or a sample, and turns whatever is wrong with the data into one line. */
final class Input {
    private Input() {}

    /** Reads the data now, and returns the job to run on it. The job also gets a name for its data. */
    static <T> Supplier<Section> job(
            Properties options,
            String option,
            Reader<T> reader,
            Supplier<T> sample,
            BiFunction<String, T, Section> job) {
        String given = options.getProperty(option);
        if (given == null) {
            return () -> job.apply("a seeded sample", sample.get());
        }
        try {
            Path path = Path.of(given);
            T data = reader.read(path);
            String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
            return () -> {
                try {
                    return job.apply(name, data);
                } catch (IllegalArgumentException | ConvergenceException e) {
                    throw new Unusable(option, given, e);
                }
            };
        } catch (IOException | IllegalArgumentException e) {
            throw new Unusable(option, given, e);
        }
    }

    /** The JDK's file exceptions have a path for a message, and say what happened only by their type. */
    static String describe(Exception failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file or folder";
        }
        if (failure instanceof NotDirectoryException) {
            return "it is not a folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission to use " + failure.getMessage() + " is denied";
        }
        return String.valueOf(failure.getMessage());
    }

    @FunctionalInterface
    interface Reader<T> {
        T read(Path path) throws IOException;
    }

    /** The user's data cannot be read, or does not suit the job. */
    static final class Unusable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unusable(String option, String given, Exception cause) {
            super(("Cannot use -D" + option + "=" + given + ": " + describe(cause)).replaceAll("\\R", " "), cause);
        }
    }
}
