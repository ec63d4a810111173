package org.spectral4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.spectral4j.core.ComputePath;

/** Runs a test's {@code main} class in a JVM of its own, on the same compute path, for a small heap or a clean exit. */
public final class ForkedJvm {
    /** Only there to end a hang; no test measures speed. */
    private static final int PATIENCE_MINUTES = 10;

    private ForkedJvm() {}

    /** Requires exit code 0, and returns all that the program printed. */
    public static String run(Class<?> main, List<String> jvmOptions, String... arguments)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(jvmOptions);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return java(Path.of("."), command);
    }

    /** Runs {@code java} with these arguments in that folder, requires exit code 0, and returns all that it printed. */
    public static String java(Path directory, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        if (ComputePath.active() == ComputePath.VECTOR) {
            command.add("--add-modules=jdk.incubator.vector");
        }
        command.addAll(arguments);
        Path log = Files.createTempFile("forked", ".log");
        Process process = new ProcessBuilder(command)
                .directory(directory.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES))
                    .as("the program ends")
                    .isTrue();
            String output = new String(Files.readAllBytes(log), System.getProperty("native.encoding"));
            assertThat(process.exitValue()).as(output).isZero();
            return output.replaceAll("WARNING: Using incubator modules.*\\R", "");
        } finally {
            process.destroyForcibly();
            Files.delete(log);
        }
    }
}
