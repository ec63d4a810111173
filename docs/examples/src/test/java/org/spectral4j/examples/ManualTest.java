package org.spectral4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.spectral4j.testkit.ForkedJvm;

/**
 * Compiles and runs the Java blocks of each page of the manual, in order, as the body of one method. The program keeps
 * the page's line numbers, so an error points into the page.
 */
class ManualTest {
    private static final Path DOCS = Path.of("..");
    private static final Pattern LINK = Pattern.compile("\\]\\((?!https?:)([^)#]+)[^)]*\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            Stream<Path> manual = files.filter(file -> file.toString().endsWith(".md"));
            return Stream.concat(Stream.of(DOCS.resolve("../README.md")), manual.sorted())
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theCodeRuns(Path page, @TempDir Path scratch) throws Exception {
        Path program = Files.writeString(scratch.resolve("Page.java"), program(Files.readAllLines(page)));
        String classPath = System.getProperty("java.class.path");

        String output = ForkedJvm.java(scratch, List.of("-Dfile.encoding=UTF-8", "-cp", classPath, program.toString()));

        assertThat(output).doesNotContain("NaN").endsWith("end of page");
    }

    @ParameterizedTest
    @MethodSource("pages")
    void theLinksLeadSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results())
                .allSatisfy(
                        link -> assertThat(page.resolveSibling(link.group(1))).exists());
    }

    private static String program(List<String> page) {
        List<String> body = new ArrayList<>();
        StringBuilder header = new StringBuilder(imports());
        boolean inCode = false;
        for (String line : page) {
            boolean fence = line.strip().startsWith("```");
            boolean isImport = inCode && line.startsWith("import ");
            header.append(isImport ? line : "");
            body.add(inCode && !fence && !isImport ? line : "");
            inCode = fence ? line.strip().equals("```java") : inCode;
        }
        return header + "class Page { public static void main(String[] commandLine) throws Exception {"
                + String.join("\n", body) + "\nSystem.out.print(\"end of page\"); }}";
    }

    private static String imports() {
        Stream<String> general =
                Stream.of("java.util", "java.util.stream", "java.nio.file", "org.apache.commons.numbers.complex");
        return Stream.concat(general, Library.apiPackages().stream())
                .map(name -> "import " + name + ".*; ")
                .collect(Collectors.joining());
    }
}
