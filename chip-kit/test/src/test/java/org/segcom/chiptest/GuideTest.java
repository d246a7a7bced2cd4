package org.segcom.chiptest;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The pages on writing a chip and a bus show only code that the examples compile and run. */
class GuideTest {
    private static final Path ROOT = Path.of(System.getProperty("segcom.root"));

    @ParameterizedTest
    @CsvSource({"writing-a-chip.md, ks0108", "writing-a-bus.md, spi16"})
    void everySnippetIsInTheExample(String page, String project) throws IOException {
        StringBuilder example = new StringBuilder();
        try (Stream<Path> files = Files.walk(ROOT.resolve("examples/" + project + "/src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                example.append(squeeze(Files.readString(file)));
            }
        }
        List<String> snippets = Pattern.compile("```java\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(ROOT.resolve("docs/" + page)))
                .results()
                .map(match -> squeeze(match.group(1)))
                .toList();
        assertThat(snippets).isNotEmpty().allMatch(snippet -> example.indexOf(snippet) >= 0, "part of the example");
    }

    private static String squeeze(String code) {
        return code.replaceAll("\\s+", " ").strip();
    }
}
