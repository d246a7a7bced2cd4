package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.PinFirmware.spi;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.SafeText;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Mirror;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.itest.system.Product.Run;

/** A trace states its set-up, and whatever reads it takes from that what the user leaves open. */
class TraceSetupTest {
    private static final String MODULE = "st7525-192x64";
    private static final long MS = 1_000_000;

    /** The dot at 0,0, or at 0,63 with the glass mirrored in y. */
    private static final String ONE_DOT = "cmd AF B0 10 00\ndata 01\n";

    private static final String SAVED =
            "#! segcom-setup --module " + MODULE + " --mirror y --strap SA0=1,SA1=1 --temperature=-5\n" + ONE_DOT;

    private static final String ROM = "segcom-rom 1\ncodes 41\n" + "XXXXX\n".repeat(7);
    private static final String LETTER = "cmd 38 0C 80\ndata 41\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "'', '0,63'",
        "--module " + MODULE + ", '0,63'",
        "--mirror none, '0,0'",
        "--mirror x, '191,0'",
        "--module st7525-192x65, '0,0'"
    })
    void theUsersOptionsWinAndAnotherModuleInheritsNoMirror(String flags, String dot) throws IOException {
        assertThat(report(SAVED, flags + " --why " + dot)
                        .getAsJsonObject("why")
                        .get("dark")
                        .getAsBoolean())
                .isTrue();
    }

    @Test
    void strapsAreOverruledOneByOneAndWhatWasTakenIsSaid() throws IOException {
        assertThat(report(SAVED, "--strap SA1=0").get("setup"))
                .hasToString("{'module':'st7525-192x64','mirror':'y','strap':'SA0=1,SA1=0','temperature':'-5'}"
                        .replace('\'', '"'));
        assertThat(report(SAVED, "--module s4525-61x16").get("setup"))
                .hasToString("{'module':'s4525-61x16','temperature':'-5'}".replace('\'', '"'));
        assertThat(Product.pipe(SAVED, "replay", "-", "--module", MODULE, "--strap", "SA0=0,SA1=0")
                        .err())
                .startsWith("Taken from standard input: --mirror y --temperature=-5\n");
    }

    @Test
    void everyCommandTakesIt() throws IOException {
        Path trace = write("saved.trace", SAVED);
        Path picture = folder.resolve("expected.pbm");
        Product.run("replay", write("plain.trace", ONE_DOT), "--module", MODULE, "--mirror", "y", "--out", picture);

        Product.run("screens", trace, "--out", folder.resolve("screens"), "--format", "pbm");
        assertThat(folder.resolve("screens/0001.pbm")).hasSameBinaryContentAs(picture);
        assertThat(Product.run("check", write("cases.tsv", "file\texpect\nsaved.trace\texpected.pbm\n"))
                        .status())
                .isZero();
        assertThat(Product.pipe(SAVED, "decode", "-").out())
                .contains(SAVED.lines().findFirst().orElseThrow());
        assertThat(Product.run("encode", trace, "--bus", "spi").out()).contains(MODULE + " on the spi bus");
        assertThat(Product.run("identify", trace, "--json")
                        .json()
                        .getAsJsonArray("candidates")
                        .get(0)
                        .getAsJsonObject()
                        .get("module")
                        .getAsString())
                .isEqualTo(MODULE);
    }

    @Test
    void aLargeRomTravelsTooButOneTooLargeForALineIsAskedFor() throws IOException {
        String comments = ("#" + "-".repeat(1022) + "\n").repeat(1024);
        Path large =
                write("large.rom", "segcom-rom 1\nrows 16\ncodes 41\n" + "XXXXXXXX\n".repeat(16) + comments.repeat(2));
        Path huge = write("huge.rom", Files.readString(large) + comments.repeat(4));
        String letter = "cmd 30 0C 80\ndata 41 20\n";

        String withLarge = Product.pipe(letter, "decode", "-", "--module", "st7920-128x64", "--rom", large)
                .out();
        assertThat(report(withLarge, "")
                        .getAsJsonObject("screen")
                        .get("darkDots")
                        .getAsInt())
                .isEqualTo(8 * 16);
        String withHuge = Product.pipe(letter, "decode", "-", "--module", "st7920-128x64", "--rom", huge)
                .out();
        assertThat(Product.pipe(withHuge, "replay", "-").err()).contains("huge.rom", "does not hold it");
    }

    @Test
    void aRomAndAModuleFileTravelInsideTheTrace() throws IOException {
        Path rom = write("my rom.txt", ROM);
        Path module = write("own.module", "format = 1\nbase = hd44780-16x2\nfield = first: columns 0-3, rows 0\n");
        String trace = Product.pipe(LETTER, "decode", "-", "--module", module, "--rom", rom)
                .out();
        Files.delete(rom);
        Files.delete(module);

        JsonObject report = report(trace, "");
        assertThat(report.get("module").getAsString()).isEqualTo("own");
        assertThat(report.getAsJsonObject("screen").get("darkDots").getAsInt()).isEqualTo(5 * 7);
        assertThat(trace).doesNotContain(folder.toString());
        assertThat(report.get("assumptions").toString()).doesNotContain("set-up");
    }

    @Test
    void aFileThatATraceOnlyNamesIsNotOpened() throws IOException {
        Path rom = write("real.rom", ROM);
        Path module = write("real.module", "format = 1\nbase = hd44780-16x2\n");
        String namesRom = "#! segcom-setup --module hd44780-16x2 --rom '" + rom + "'\n" + LETTER;
        String namesModule = "#! segcom-setup --module '" + module + "'\n" + LETTER;

        assertRefused(Product.pipe(namesRom, "replay", "-"), "does not hold it");
        assertRefused(Product.pipe(namesModule, "replay", "-"), "neither installed nor held in the trace");
        assertThat(Product.pipe(namesRom, "replay", "-", "--rom", rom).status()).isZero();
        assertThat(Product.pipe(namesModule, "replay", "-", "--module", module).status())
                .isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            segcom-setup --mirror z            | --mirror z: write x, y, xy or none
            segcom-setup --out picture.png     | '--out' is no option of a set-up
            segcom-setup --vdd                 | --vdd needs a value
            segcom-setup --vdd 3 --vdd 5       | --vdd is given twice
            segcom-setup --temperature -400    | --temperature -400
            segcom-setup --map "SELECT=1       | a quote is not closed
            segcom-setup                       | segcom-setup needs options
            segcom-file rom not-base64         | the 'rom' file is not in base64
            segcom-pin VDD off                 | segcom-pin needs a pin and its level
            """)
    void aMalformedLineIsRefusedWhereverItStands(String line, String cause) throws IOException {
        Path first = write("first.trace", "# a comment\n#! " + line + "\n" + ONE_DOT);
        Path last = write("last.trace", ONE_DOT + "#! " + line + "\n");
        assertRefused(Product.run("replay", first, "--module", MODULE), "first.trace: line 2: " + cause);
        assertRefused(Product.run("replay", last, "--module", MODULE), "last.trace: line 3: " + cause);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "#!/usr/bin/env segcom",
                "#! setup the display",
                "# segcom-setup --mirror y",
                "# Replay it with --mirror y",
                "cmd E3 #! segcom-setup --mirror y",
                "# Traffic for testing"
            })
    void anOrdinaryCommentStatesNothing(String line) throws IOException {
        Run run = Product.pipe(line + "\n" + ONE_DOT, "replay", "-", "--module", MODULE);
        assertThat(run.status()).isZero();
        assertThat(run.err()).doesNotContain("Taken from", "set-up in");
    }

    @ParameterizedTest
    @ValueSource(strings = {"# Traffic for st7525-192x65", "# a.sr, with instructions named as on st7525-192x65"})
    void theHeadingOfAnOlderTraceGivesItsModule(String heading) throws IOException {
        assertThat(report(heading + "\n" + ONE_DOT, "").get("module").getAsString())
                .isEqualTo("st7525-192x65");
    }

    @Test
    void ofJoinedTracesTheFirstCountsAndEachStartsOnSelectOne() throws IOException {
        String first = "#! segcom-setup --module s4525-122x32\nselect 1 2\ncmd AF B8 00\nselect 2\n";
        String second = "\uFEFF#! segcom-setup --module s4525-122x32 --mirror x\ndata 01\n";
        JsonObject report = report(first + second, "--why 0,0");
        assertThat(report.getAsJsonObject("why").get("dark").getAsBoolean()).isTrue();
        assertThat(report.get("assumptions").toString())
                .contains("is '--module s4525-122x32 --mirror x', but '--module s4525-122x32' is in use");
    }

    @Test
    void aRunningSessionSaysThatItsSetupIsAnotherUntilItIsSwitched() {
        try (Session stated = Product.SEGCOM.replay(Source.of("saved", SAVED), SessionOptions.DEFAULTS);
                Session running = Product.SEGCOM.open(MODULE)) {
            assertThat(stated.options().mirror()).isEqualTo(Mirror.Y);
            running.load(Source.of("saved", SAVED));
            assertThat(running.snapshot().assumptions()).anyMatch(text -> text.startsWith("A set-up in saved is"));
            running.switchTo(stated.options());
            assertThat(running.snapshot().assumptions())
                    .isEqualTo(stated.snapshot().assumptions());
        }
    }

    @Test
    void theReportHasACommandThatIsQuotedForAShell() throws IOException {
        Path trace = write("it's $1.trace", SAVED);
        assertThat(Product.run("replay", trace, "--until", "2", "--report", "-")
                        .json()
                        .get("command")
                        .getAsString())
                .isEqualTo("segcom replay " + SafeText.shellWord(trace.toString())
                        + " --module st7525-192x64 --mirror y --strap SA0=1,SA1=1 --temperature=-5 --until 2");
    }

    static Stream<Arguments> probed() {
        Wave stopping = PinFirmware.write(PinFirmware.write(new Wave("WR=1 A0=0 D=00 CL=0"), 0, "B8 00 AF"), 1, "FF");
        return Stream.of(
                Arguments.of(MODULE, drawn(), 8),
                Arguments.of(MODULE, drawn().pass(MS).set("VDD=0"), 0),
                Arguments.of(MODULE, drawn().pass(MS).set("VDD2=0"), 0),
                Arguments.of(
                        MODULE, spi(drawn().set("VDD=0").pass(MS).set("VDD=1").pass(9 * MS), 0, "AF"), 0),
                Arguments.of("nju6452-61x16", stopping.set("CL=1").pass(3 * MS), 0));
    }

    @ParameterizedTest
    @MethodSource("probed")
    void aSupplyOrClockThatBlanksTheGlassDoesSoInTheTrace(String module, Wave wave, int dots) throws IOException {
        String bus = module.equals(MODULE) ? "spi" : "8080";
        String trace = Product.run("decode", write("probed.vcd", wave.vcd()), "--module", module, "--bus", bus)
                .out();
        Snapshot original = Product.replay(SessionOptions.of(module).withBus(bus), wave.vcd());
        try (Session again = Product.SEGCOM.replay(Source.of("trace", trace), SessionOptions.DEFAULTS)) {
            assertThat(again.screen().frame()).isEqualTo(original.screen().frame());
            assertThat(again.screen().frame().darkDots()).isEqualTo(dots);
        }
    }

    private static Wave drawn() {
        return spi(spi(new Wave("SCL=0 SDA=0 A0=0 CS=1 VDD=1 VDD2=1"), 0, "AF B0 10 00"), 1, "FF");
    }

    /** Returns the report on a trace, which must be the same from a file and from a pipe. */
    private JsonObject report(String trace, String flags) throws IOException {
        List<Object> words = new ArrayList<>(List.of("replay", "-", "--report", "-"));
        Stream.of(flags.split(" ")).filter(word -> !word.isEmpty()).forEach(words::add);
        Run piped = Product.pipe(trace, words.toArray());
        assertThat(piped.status()).as(piped.err()).isZero();
        words.set(1, write("input.trace", trace));
        JsonObject report = Product.run(words.toArray()).json();
        assertThat(List.of("setup", "screen", "why"))
                .allSatisfy(field -> assertThat(piped.json().get(field)).isEqualTo(report.get(field)));
        return report;
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static void assertRefused(Run run, String message) {
        assertThat(run.status()).as(run.err()).isEqualTo(2);
        assertThat(run.err()).contains(message);
    }
}
