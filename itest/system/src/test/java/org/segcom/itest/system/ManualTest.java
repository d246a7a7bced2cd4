package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.finding.Severity;

/** Keeps the manual true. With {@code -Dsegcom.accept=true} it rewrites the generated parts. */
class ManualTest {
    private static final Pattern GENERATED =
            Pattern.compile("(<!-- generated: (\\w+) ?([\\w-]*) -->\n).*?(<!-- end generated -->)", Pattern.DOTALL);
    private static final Pattern LINK = Pattern.compile("]\\(([^):#]*)(?:#([^)]*))?\\)");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.walk(Product.ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(Product.ROOT.resolve("README.md")), docs)
                    .filter(page -> page.toString().endsWith(".md"))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void generatedPartsAreCurrent(Path page) throws IOException {
        String text = Files.readString(page);
        String current = GENERATED
                .matcher(text)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) + generate(part.group(2), part.group(3)) + part.group(4)));
        if (Boolean.getBoolean("segcom.accept") && !current.equals(text)) {
            Files.writeString(page, current);
        }

        assertThat(Files.readString(page))
                .as("run the tests with -Dsegcom.accept=true")
                .isEqualTo(current);
    }

    @ParameterizedTest
    @MethodSource("pages")
    void linksLeadSomewhere(Path page) throws IOException {
        assertThat(LINK.matcher(Files.readString(page)).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as(link.group()).contains(link.group(2));
            }
        });
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("^#+ |[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String generate(String kind, String argument) {
        return switch (kind) {
            case "instructions" -> Reference.instructions(argument);
            case "limits" -> Reference.limits(argument);
            case "rules" -> Reference.ruleTable(Severity.valueOf(argument.toUpperCase(Locale.ROOT)));
            case "chips" -> ChipTables.chips();
            case "conditions" -> ChipTables.conditions();
            case "pins" -> Reference.pins();
            case "help" -> "```\n" + Product.run(argument, "--help").out() + "```\n";
            default -> throw new IllegalArgumentException("nothing generates '" + kind + "'");
        };
    }
}
