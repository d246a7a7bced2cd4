package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.bus.Interval;
import org.w3c.dom.Element;

/** The commands, flags, exit statuses and report fields that scripts rely on. */
class CommandsTest {
    /** One dark dot, at 2,8. */
    private static final String DOT = """
            cmd A8 B8 00
            data 00*61
            cmd B9 00
            data 00*61
            cmd 02
            data 01
            cmd AF
            """;

    @TempDir
    Path folder;

    @Test
    void writesOnePixelForEachDotAndMirrorsOnRequest() {
        assertThat(darkDots(replay(DOT, "--out", "-").out())).containsExactly("2,8");
        assertThat(darkDots(replay(DOT, "--out", "-", "--mirror", "xy").out())).containsExactly("58,7");
    }

    @Test
    void aPngThatWasWrittenServesAsAnExpectationAndAMismatchSaysWhere() {
        Path png = folder.resolve("screen.png");
        Path difference = folder.resolve("difference.png");
        replay(DOT, "--out", png);

        assertThat(replay(DOT, "--expect", png).status()).isZero();
        Product.Run run = replay(DOT + "data 02", "--expect", png, "--diff", difference);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("1 dot", "3,9");
        assertThat(difference).isNotEmptyFile();
    }

    @Test
    void strictFailsOnAWarningUnlessItIsAllowedAndNeverOnAHint() {
        assertThat(replay(DOT + "cmd E1").status()).isZero();
        assertThat(replay(DOT + "cmd E1", "--strict").status()).isEqualTo(1);
        assertThat(replay(DOT + "cmd E1", "--strict", "--allow", "unlisted-command")
                        .status())
                .isZero();
        assertThat(replay(DOT + "cmd EE", "--strict").status()).isZero();
        assertThat(replay(DOT + "status 60").status()).isEqualTo(1);
    }

    @Test
    void theReportFoldsRepeatsAndExplainsADot() {
        JsonObject report =
                replay(DOT + "cmd E1\ncmd E1", "--report", "-", "--why", "2,8").json();

        JsonObject finding = report.getAsJsonArray("findings").get(0).getAsJsonObject();
        assertThat(fields(finding, "rule", "severity", "count", "line", "source"))
                .containsExactly("unlisted-command", "warning", "2", "8", "S-4525BA Table 16");
        assertThat(fields(report.getAsJsonObject("why"), "line", "row", "column", "bit"))
                .containsExactly("6", "1", "2", "0");
    }

    @Test
    void aTimingFindingHasItsSymbolAndBothTimes() {
        String vcd =
                new IntervalTraffic(Interval.WRITE_PULSE, 150).on("8080", "").vcd();

        assertThat(replay(vcd, "--report", "-").json().getAsJsonArray("findings"))
                .map(JsonElement::getAsJsonObject)
                .filteredOn(finding -> finding.has("symbol"))
                .map(finding -> fields(finding, "symbol", "measuredNs", "limitNs", "timeNs"))
                .containsExactly(List.of("tCC", "150", "200", "10150"));
        assertThat(replay(vcd, "--timing").out()).contains("must run 1.34 times slower to meet tCC");
    }

    @Test
    void stopsAtALineOrATime() {
        String erased = DOT + "wait 1ms\ncmd 02\ndata 00\n";

        assertThat(darkDots(replay(erased, "--out", "-", "--until", "9").out())).containsExactly("2,8");
        assertThat(darkDots(replay(erased, "--out", "-", "--until", "1ms").out()))
                .containsExactly("2,8");
        assertThat(darkDots(replay(erased, "--out", "-").out())).isEmpty();
    }

    @Test
    void aCharacterDisplayPrintsItsTextAndItsGifBlinks() throws IOException {
        String trace = "cmd 30 01\nwait 3ms\ndata 48 69\ncmd 0D\nwait 2s";
        Path gif = folder.resolve("screen.gif");

        assertThat(Product.pipe(trace, "replay", "-", "--module", "s4562-12x2").out())
                .contains("|Hi          |");
        Product.pipe(trace, "replay", "-", "--module", "s4562-12x2", "--out", gif);
        try (ImageInputStream in = ImageIO.createImageInputStream(gif.toFile())) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            reader.setInput(in);
            assertThat(reader.getNumImages(true))
                    .as("2 s of phases that last 0.4 s")
                    .isGreaterThanOrEqualTo(5);
        }
    }

    @Test
    void checksAListWithOneSummaryAndOneJUnitFile() throws Exception {
        Files.writeString(folder.resolve("good.trace"), DOT);
        Files.writeString(folder.resolve("<&bad>.trace"), DOT + "status 60");
        Path list = Files.writeString(
                folder.resolve("cases.tsv"),
                "file\tmodule\ngood.trace\ts4525-61x16\n<&bad>.trace\ts4525-61x16\nabsent.trace\ts4525-61x16\n");
        Path junit = folder.resolve("results.xml");

        Product.Run run = Product.run("check", list, "--junit", junit);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).endsWith("3 cases: 1 passed, 1 failed, 1 could not be replayed.\n");
        Element suites = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(junit.toFile())
                .getDocumentElement();
        assertThat(Stream.of("failures", "errors").map(suites::getAttribute)).containsExactly("1", "1");
        assertThat(((Element) suites.getElementsByTagName("testsuite").item(1)).getAttribute("name"))
                .isEqualTo("<&bad>.trace");
    }

    @Test
    void everySampleShowsItsPictureAndOnlyTheFaultyOnesBreakARule() {
        Product.Run run = Product.run("check", Product.ROOT.resolve("samples/cases.tsv"), "--strict");

        assertThat(run.out().lines().filter(line -> line.matches("(FAIL|ERROR).*")))
                .containsExactly("FAIL  scale-fault.vcd", "FAIL  oximeter-fault.trace", "FAIL  charger-fault.trace");
        assertThat(run.out()).contains("--allow access-during-reset").doesNotContain("the screen is not");
    }

    @Test
    void listsWhatIsInstalled() {
        JsonObject list = Product.run("list", "--json").json();

        assertThat(ids(list, "chips"))
                .isSorted()
                .contains("hd44780", "nju6452", "s4525", "s4543", "s4562", "ssd1306", "st7525");
        assertThat(ids(list, "transports"))
                .containsExactly(
                        "6800",
                        "8080",
                        "ht1621",
                        "i2c",
                        "max7219",
                        "pcf8574",
                        "serial",
                        "sharp-serial",
                        "spi",
                        "spi3",
                        "st7920-serial",
                        "tm1637");
        assertThat(ids(list, "modules"))
                .doesNotHaveDuplicates()
                .contains(
                        "ssd1306-128x64",
                        "hd44780-16x2",
                        "s4525-61x16",
                        "s4525-122x32",
                        "nju6452-61x16",
                        "nju6452-122x32",
                        "nju6452-141x16",
                        "s4543-120x32",
                        "s4543-120x33",
                        "st7525-192x64",
                        "st7525-192x65",
                        "s4562-12x2",
                        "s4562-12x4",
                        "s4562-24x1",
                        "s4562-24x2");
        assertThat(list.getAsJsonArray("chips").get(0).getAsJsonObject().keySet())
                .contains("bundle", "version");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cmd AF; select 2 |              | standard input: line 2: s4525-61x16 has no chip or enable line 2
            cmd AF; cmd GG   |              | standard input: line 2:
            cmd AF           | --bus=spi    | s4525-61x16 has no bus 'spi'
            cmd AF           | --why=61,0   | outside the glass
            cmd AF           | --allow=typo | there is no such rule
            cmd AF           | --strap=SA0=1 | has no strap 'SA0'
            cmd AF           | --colour     | Unknown option
            """)
    void badInputGivesItsCauseAndLeavesAnOlderPictureAlone(String trace, String option, String cause)
            throws IOException {
        Path picture = Files.writeString(folder.resolve("screen.pbm"), "older");

        Product.Run run = replay(trace.replace(';', '\n'), "--out", picture, option == null ? "--strict" : option);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains(cause).doesNotContain("Exception");
        assertThat(picture).hasContent("older");
        assertThat(folder.toFile().list()).containsExactly("screen.pbm");
    }

    private static Product.Run replay(String input, Object... options) {
        return Product.pipe(
                input,
                Stream.concat(Stream.of("replay", "-", "--module", "s4525-61x16"), Stream.of(options))
                        .toArray());
    }

    private static List<String> darkDots(String pbm) {
        String[] parts = pbm.split("\\s+", 4);
        assertThat(List.of(parts).subList(0, 3)).containsExactly("P1", "61", "16");
        String dots = parts[3].replaceAll("\\s", "");
        assertThat(dots).hasSize(61 * 16);
        return Stream.iterate(dots.indexOf('1'), at -> at >= 0, at -> dots.indexOf('1', at + 1))
                .map(at -> at % 61 + "," + at / 61)
                .toList();
    }

    private static List<String> fields(JsonObject object, String... names) {
        return Stream.of(names).map(name -> object.get(name).getAsString()).toList();
    }

    private static List<String> ids(JsonObject list, String kind) {
        return list.getAsJsonArray(kind).asList().stream()
                .map(entry -> entry.getAsJsonObject().get("id").getAsString())
                .toList();
    }
}
