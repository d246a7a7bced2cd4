package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Traffic from real drivers, with their own frame buffers, and captures of real hardware, with sigrok's decodes. */
class CorpusTest {
    private static final Path CORPUS = Path.of(System.getProperty("segcom.corpus"));
    private static final Path HARDWARE = CORPUS.resolve("hardware");

    /**
     * What the traffic does break. The first raises E as its pins wake up, changes RS 50 ms into
     * that pulse, and later writes to address 28. The second shows CGRAM codes 5 to 7, which it never defines.
     * The ST7920's get their bytes 20 us apart, as their notes say, and the last changes RS while E idles high.
     */
    private static final Map<String, List<String>> WARNINGS = Map.of(
            "hd44780-reset-init-hello.sr",
            List.of("timing-address-setup", "address-out-of-range"),
            "hd44780-font.sr",
            List.of("unwritten-ram-shown"),
            "u8g2-st7920-128x64-serial.sr",
            List.of("access-while-busy"),
            "u8g2-st7920-192x32-6800-e-idle-high.sr",
            List.of("timing-address-setup", "access-while-busy"));

    /**
     * What the rows of the colour lists break, besides waits. Their notes tell of each, but for a reset pulse of 3.7 us,
     * and a phase length of 0 in luma's start-up of the SSD1322.
     */
    private static final Map<String, Set<String>> COLOUR_WARNINGS = Map.of(
            "adafruit-ssd1331.*", Set.of("unlisted-command"),
            "luma-ssd1322.*", Set.of("invalid-parameter"),
            "luma-ssd1327.*", Set.of("unlisted-command", "invalid-parameter"),
            "st7735_snippet.sr", Set.of("unwritten-ram-shown"),
            "st7735_unknown_command.sr", Set.of("timing-reset-pulse", "unlisted-command"),
            "st7735_unknown_command_snippet.sr",
                    Set.of("timing-reset-pulse", "unlisted-command", "unwritten-ram-shown"),
            "max7219.*", Set.of("load-length", "unlisted-command"));

    /** Its rows are run with its jar, by {@code .ci/third-party-chip}. */
    private static final String EXAMPLE_CHIP = "ks0108";

    @BeforeAll
    static void needsTheCorpus() {
        assumeTrue(Files.isDirectory(CORPUS), "there is no corpus at " + CORPUS);
    }

    static Stream<Named<Map<String, String>>> drivers() throws IOException {
        return rows(CORPUS.resolve("cases.tsv"));
    }

    static Stream<Named<Map<String, String>>> commonDisplays() throws IOException {
        return Stream.concat(rows(HARDWARE.resolve("pictures.tsv")), rows(CORPUS.resolve("common/cases.tsv")))
                .filter(row -> !row.getPayload().get("chip").equals(EXAMPLE_CHIP));
    }

    static Stream<Named<Map<String, String>>> colourDisplays() throws IOException {
        return Stream.concat(rows(HARDWARE.resolve("pictures-colour.tsv")), rows(CORPUS.resolve("colour/cases.tsv")));
    }

    static Stream<Named<Map<String, String>>> hardware() throws IOException {
        return rows(HARDWARE.resolve("decodes.tsv"));
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void drawsTheDriversFrameBufferAndWarnsOfJustWhatItsNotesName(Map<String, String> row) {
        List<Object> words = command("replay", CORPUS.resolve(row.get("file")), row, "module", "bus", "map", "mirror");
        Collections.addAll(words, "--expect", CORPUS.resolve(row.get("expect")), "--report", "-");
        Product.Run run = Product.run(words.toArray());

        assertThat(run.status()).as(run.err()).isZero();
        List<JsonObject> warnings = warnings(run);
        String notes = row.get("notes");
        assertThat(warnings.stream().filter(warning -> warning.has("symbol")))
                .map(warning -> warning.get("symbol").getAsString())
                .containsExactlyInAnyOrderElementsOf(groups("(\\w+) \\(\\d+ < \\d+ ns\\)", notes));

        List<String> others = new ArrayList<>();
        groups("Sends (\\w\\w), which", notes).forEach(command -> others.add("Command " + command + " is not in"));
        if (notes.contains("stray pulse while RST is low")) {
            others.add("cmd 00 came while RST");
        }
        assertThat(warnings.stream().filter(warning -> !warning.has("symbol")))
                .map(warning -> warning.get("message").getAsString())
                .zipSatisfy(others, (message, start) -> assertThat(message).startsWith(start));
    }

    @ParameterizedTest
    @MethodSource("drivers")
    void aDecodedTraceReplaysToTheSamePicture(Map<String, String> row) {
        Product.Run decoded =
                Product.run(command("decode", CORPUS.resolve(row.get("file")), row, "module", "bus", "map")
                        .toArray());
        List<Object> words = command("replay", "-", row, "module", "bus", "mirror");
        Collections.addAll(words, "--expect", CORPUS.resolve(row.get("expect")));
        Product.Run replayed = Product.pipe(decoded.out(), words.toArray());

        assertThat(replayed.status()).as(replayed.err()).isZero();
    }

    @ParameterizedTest
    @MethodSource("commonDisplays")
    void showsWhatTheDisplayShowedFromPinsAndFromTheirDecode(Map<String, String> row) {
        // u8g2 sends the SH1106 and the SH1107 commands of the SSD1306.
        assertThat(warnings(replayedAlsoFromItsDecode(row)))
                .map(warning -> warning.get("rule").getAsString())
                .filteredOn(rule ->
                        !(rule.equals("unlisted-command") && row.get("chip").startsWith("sh110")))
                .isEqualTo(WARNINGS.getOrDefault(row.get("file"), List.of()));
    }

    @ParameterizedTest
    @MethodSource("colourDisplays")
    void showsTheExactColoursAndBlamesNoRightSetting(Map<String, String> row) {
        Product.Run run = replayedAlsoFromItsDecode(row);
        Set<String> expected = COLOUR_WARNINGS.entrySet().stream()
                .filter(entry -> row.get("file").matches(entry.getKey()))
                .flatMap(entry -> entry.getValue().stream())
                .collect(Collectors.toSet());

        assertThat(warnings(run).stream()
                        .map(warning -> warning.get("rule").getAsString())
                        .distinct())
                .filteredOn(rule -> !rule.contains("too-soon"))
                .containsExactlyInAnyOrderElementsOf(expected);
        assertThat(run.out())
                .doesNotContain(
                        "red-blue-exchanged",
                        "negative-picture",
                        "window-misses-glass",
                        "-mismatch",
                        "-fit-glass",
                        "window-overrun");
    }

    @Test
    void eachChipOfARealChainLightsItsOwnDot() {
        Product.Run run = Product.run(
                "replay",
                HARDWARE.resolve("max7219_4x_cascaded_chips.sr"),
                "--module",
                "max7219-32x8",
                "--map",
                "DIN=MOSI,CS=CS#",
                "--until",
                "1s",
                "--expect",
                HARDWARE.resolve("max7219_4x_cascaded_chips-at-1s.pbm"));
        assertThat(run.status()).as(run.err()).isZero();
    }

    /** Checks the picture both ways, and returns the direct run, which prints its report. */
    private static Product.Run replayedAlsoFromItsDecode(Map<String, String> row) {
        Path file = Path.of(row.get("folder"), row.get("file"));
        List<Object> expect =
                row.get("expect").equals("-") ? List.of() : List.of("--expect", file.resolveSibling(row.get("expect")));
        List<Object> direct = command("replay", file, row, "module", "bus", "map");
        direct.addAll(expect);
        Collections.addAll(direct, "--report", "-");
        List<Object> decoded = command("replay", "-", row, "module", "bus");
        decoded.addAll(expect);

        Product.Run run = Product.run(direct.toArray());
        Product.Run again = Product.pipe(
                Product.run(command("decode", file, row, "module", "bus", "map").toArray())
                        .out(),
                decoded.toArray());

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(again.status()).as(again.err()).isZero();
        assertThat(run.out()).doesNotContain("wrong-driver");
        return run;
    }

    @ParameterizedTest
    @MethodSource("hardware")
    void decodesToTheBytesThatSigrokGives(Map<String, String> row) throws IOException {
        // sigrok's bytes are those of a chip that pairs no nibbles and knows no control bytes.
        List<Object> words = command("decode", HARDWARE.resolve(row.get("file")), row, "bus", "map");
        Collections.addAll(words, "--module", "st7525-192x64");
        Product.Run run = Product.run(words.toArray());
        String expected = row.get("expect").equals("-") ? "" : Files.readString(HARDWARE.resolve(row.get("expect")));

        assertThat(run.status()).as(run.err()).isZero();
        assertThat(writes(run.out())).isEqualTo(writes(expected));
    }

    @Test
    void everyModuleOfTheCorpusIsInstalledUnderItsDriversNames() throws IOException {
        rows(CORPUS.resolve("common/modules.tsv"))
                .map(Named::getPayload)
                .filter(row -> !row.get("chip").equals(EXAMPLE_CHIP))
                .forEach(row -> assertThat(Reference.CATALOG.modules())
                        .filteredOn(module -> module.id().equals(row.get("module")))
                        .as(row.get("module"))
                        .singleElement()
                        .satisfies(module -> assertThat(
                                        String.join(" ", module.details().drivers()))
                                .isEqualTo(row.get("u8g2_setups").replaceFirst("^-$", ""))));
    }

    @Test
    void theManualCountsWhatEachChipWasCheckedAgainst() throws IOException {
        for (ChipTables.Checks checks : ChipTables.checks()) {
            assertThat(count(checks.chip(), CORPUS.resolve("cases.tsv"))
                            + count(checks.chip(), CORPUS.resolve("common/cases.tsv"))
                            + count(checks.chip(), CORPUS.resolve("colour/cases.tsv")))
                    .as(checks.chip())
                    .isEqualTo(checks.simulated());
            assertThat(count(checks.chip(), HARDWARE.resolve("pictures.tsv"))
                            + count(checks.chip(), HARDWARE.resolve("pictures-colour.tsv")))
                    .as(checks.chip())
                    .isEqualTo(checks.hardware());
        }
    }

    private static long count(String chip, Path table) throws IOException {
        return rows(table)
                .filter(row -> row.getPayload().get("module").startsWith(chip + "-"))
                .count();
    }

    private static List<JsonObject> warnings(Product.Run run) {
        return run.json().getAsJsonArray("findings").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(finding -> !finding.get("severity").getAsString().equals("info"))
                .toList();
    }

    private static List<String> writes(String trace) {
        List<String> writes = new ArrayList<>();
        for (String line : trace.lines().toList()) {
            String[] words = line.replaceFirst("#.*", "").strip().split("\\s+", -1);
            for (int i = 1; i < words.length && words[0].matches("cmd|data"); i++) {
                String[] repeat = (words[i] + "*1").split("\\*", -1);
                writes.addAll(Collections.nCopies(Integer.parseInt(repeat[1]), words[0] + " " + repeat[0]));
            }
        }
        return writes;
    }

    private static List<Object> command(String verb, Object file, Map<String, String> row, String... options) {
        List<Object> words = new ArrayList<>(List.of(verb, file));
        for (String option : options) {
            if (!row.get(option).equals("-")) {
                Collections.addAll(words, "--" + option, row.get(option));
            }
        }
        return words;
    }

    private static List<String> groups(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    static Stream<Named<Map<String, String>>> rows(Path table) throws IOException {
        List<String> lines = Files.readAllLines(table);
        String[] columns = lines.get(0).split("\t", -1);
        return lines.stream().skip(1).map(line -> {
            String[] cells = line.split("\t", -1);
            Map<String, String> row = new HashMap<>();
            for (int column = 0; column < cells.length; column++) {
                row.put(columns[column], cells[column]);
            }
            row.put("folder", table.getParent().toString());
            return Named.of(cells[0], row);
        });
    }
}
