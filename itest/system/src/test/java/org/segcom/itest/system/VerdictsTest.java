package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.PinFirmware.spi;
import static org.segcom.itest.system.PinFirmware.spiIdle;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Session;

/** No run passes that should fail, and the last line says what is on the glass. */
class VerdictsTest {
    private static final String MODULE = "st7525-192x64";
    private static final String BLANK = "cmd E2\nwait 3ms\ndata 00*1536\ncmd AF\n";
    private static final String DRAWN = BLANK + "cmd B0 10 00\ndata 01\n";

    @TempDir
    Path folder;

    @Test
    void strictFailsWhenNothingReachedTheChip() {
        String traffic = spi(spiIdle(), 0, PinCases.START_UP).vcd();

        assertThat(replay(DRAWN, "--strict").status()).isZero();
        assertThat(replay("# nothing\n", "--strict").status()).isOne();
        assertThat(replay(spiIdle().vcd(), "--strict").status()).isOne();
        assertThat(replay(traffic, "--strict", "--map", "CS=high").status()).isOne();
        assertThat(replay(traffic, "--strict", "--map", "SCL=SDA,SDA=SCL").status())
                .isOne();
    }

    @Test
    void denyFailsOnAHintAndTheLastLineSaysThatTheScreenIsBlank() {
        Product.Run run = replay(BLANK, "--strict");

        assertThat(run.status()).isZero();
        assertThat(run.err()).endsWith("No rule was broken, but the screen is blank.\n");
        assertThat(replay(BLANK, "--deny", "ram-blank").status()).isOne();
        assertThat(replay(DRAWN, "--deny", "ram-blank").status()).isZero();
        assertThat(replay(DRAWN, "--deny", "ram-blnk").status()).isEqualTo(2);
        assertThat(replay(DRAWN + "cmd 81 00 E8").err().lines().reduce((first, last) -> last))
                .get()
                .asString()
                .contains("contrast");
    }

    @Test
    void anInitialisationWithNoDisplayOnIsBlankUnlessTheUserSaysOtherwise() {
        String initialised =
                spi(spi(spiIdle(), 0, "A1 EB 81 70 B0 10 00"), 1, "FF").vcd();
        String midStream = spi(spi(spiIdle(), 0, "B0 10 00"), 1, "FF").vcd();

        assertThat(darkDots(replay(initialised, "--out", "-"))).isZero();
        assertThat(darkDots(replay(initialised, "--out", "-", "--began-late", "yes")))
                .isEqualTo(8);
        assertThat(darkDots(replay(midStream, "--out", "-"))).isEqualTo(8);
        assertThat(darkDots(replay(midStream, "--out", "-", "--began-late", "no")))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"A1 EB 81 70, 0", "B1 10 00, 8"})
    void aMomentHasOneStateWhateverFollowsIt(String later, int dots) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.vcd"),
                spi(spi(spi(spiIdle(), 0, "B0 10 00"), 1, "FF").pass(2_000_000), 0, later)
                        .vcd());

        assertThat(darkDots(Product.run("replay", file, "--module", MODULE, "--until", "1ms", "--out", "-")))
                .isEqualTo(dots);
        try (Session session = Product.SEGCOM.open(MODULE)) {
            session.load(Source.of(file));
            assertThat(session.history().at(4).screen().frame().darkDots()).isEqualTo(dots);
        }
    }

    @Test
    void checkTakesAnyOptionAsAColumnAndNamesTheRest() throws IOException {
        Files.writeString(folder.resolve("#1.trace"), DRAWN);
        Files.writeString(folder.resolve("dot.pbm"), "P1 192 64\n1" + "0".repeat(192 * 64 - 1));
        Path junit = folder.resolve("junit.xml");
        Product.Run run = check("""
file>expect>until>deny>owner
#1.trace>dot.pbm>->->me
#1.trace>dot.pbm>4>->me
#1.trace>->4>->me
#1.trace>->4>ram-blank>me
""", "--junit", junit);

        assertThat(run.out())
                .contains(
                        "ok    #1.trace (line 2)\n",
                        "FAIL  #1.trace (line 3)",
                        "(line 4), but the screen is blank",
                        "FAIL  #1.trace (line 5)",
                        "not used: owner");
        assertThat(Pattern.compile("<testcase [^>]*")
                        .matcher(Files.readString(junit))
                        .results()
                        .map(MatchResult::group))
                .hasSizeGreaterThan(4)
                .allMatch(element -> element.contains(" time="))
                .map(element -> element.replaceFirst(" time=\"[^\"]*\"", ""))
                .doesNotHaveDuplicates();
    }

    @Test
    void aPictureInAColumnThatIsNotUsedDoesNotPass() throws IOException {
        Files.writeString(folder.resolve("a.trace"), DRAWN);
        Product.Run run = check("file>expected\na.trace>a.pbm\n");

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).contains("title that column 'expect'");
    }

    @Test
    void thePartOfAKilledRunGoesWithTheNextRun() throws IOException {
        Path abandoned = Files.createFile(folder.resolve(".segcom-999999999-1f.part"));
        Path inUse = Files.createFile(
                folder.resolve(".segcom-" + ProcessHandle.current().pid() + "-1f.part"));
        replay(DRAWN, "--out", folder.resolve("screen.png"));

        assertThat(abandoned).doesNotExist();
        assertThat(inUse).exists();
    }

    /** Runs a list that has {@code >} for each tab, and no column for the module. */
    private Product.Run check(String list, Object... options) throws IOException {
        Path file = Files.writeString(
                folder.resolve("cases.tsv"),
                list.replace("\n", ">" + MODULE + "\n")
                        .replaceFirst(MODULE, "module")
                        .replace('>', '\t'));
        return Product.run(
                Stream.concat(Stream.of("check", file), Stream.of(options)).toArray());
    }

    private static Product.Run replay(String input, Object... options) {
        return Product.pipe(
                input,
                Stream.concat(Stream.of("replay", "-", "--module", MODULE), Stream.of(options))
                        .toArray());
    }

    private static long darkDots(Product.Run run) {
        assertThat(run.out()).as(run.err()).startsWith("P1");
        return run.out()
                .lines()
                .skip(2)
                .flatMapToInt(String::chars)
                .filter(dot -> dot == '1')
                .count();
    }
}
