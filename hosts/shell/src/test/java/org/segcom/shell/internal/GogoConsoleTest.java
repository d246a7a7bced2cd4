package org.segcom.shell.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.segcom.api.host.Shell;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Session;
import org.segcom.api.session.Sessions;
import org.segcom.launcher.Segcom;

/** Runs scripts through real Gogo in a real framework. */
class GogoConsoleTest {
    private final Segcom segcom = Segcom.start();

    private record Result(int status, String out, String err) {}

    @AfterEach
    void stop() {
        segcom.close();
    }

    private Result run(String script) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = segcom.service(Shell.class)
                .run(
                        new ByteArrayInputStream(script.getBytes(StandardCharsets.UTF_8)),
                        new PrintStream(out, true, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8));
        return new Result(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    private String succeed(String script) {
        Result result = run(script);
        assertThat(result.err()).isEmpty();
        assertThat(result.status()).isZero();
        return result.out();
    }

    private Session onlySession() {
        List<Session> open = segcom.service(Sessions.class).list();
        assertThat(open).hasSize(1);
        return open.get(0);
    }

    @Test
    void aNameThatTwoBundlesHaveIsCalledAmbiguous() throws Exception {
        Manifest manifest = new Manifest(new ByteArrayInputStream(
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: org.segcom.chip.s4525\nBundle-Version: 9.0.0\n"
                        .getBytes(StandardCharsets.UTF_8)));
        ByteArrayOutputStream jar = new ByteArrayOutputStream();
        new JarOutputStream(jar, manifest).close();
        long second = segcom.context()
                .installBundle("second", new ByteArrayInputStream(jar.toByteArray()))
                .getBundleId();

        assertThat(run("update org.segcom.chip.s4525").err())
                .contains("org.segcom.chip.s4525 is ambiguous", second + " for 9.0.0");
    }

    @Test
    void pinTakesABundleToo() {
        assertThat(succeed("open s4525-61x16\npin org.segcom.chip.s4525")).contains("pinned to org.segcom.chip.s4525");
        assertThat(onlySession().options().chipBundle()).hasValue("org.segcom.chip.s4525");
    }

    @Test
    void listsWhatIsInstalledAndEndsWithItsInput() {
        assertThat(succeed("\uFEFF# a comment\r\n\r\n\uFEFFlist"))
                .contains("st7525-192x64", "spi", "org.segcom.chip.s4525");
    }

    @Test
    void bytesThatLookLikeNumbersOrWildcardsReachTheChipAsTyped() {
        String out = succeed("""
                open s4525-61x16
                feed cmd AF B8 00
                feed data 00 08 1D 1F 1E 10 55*2
                feed cmd 00
                feed read ?? ?? ?? ?? ?? ?? ?? ?? ??
                """);

        assertThat(out).contains(" 00 08 1D 1F 1E 10 55 55\n");
    }

    @Test
    void controlCharactersAreEscaped() {
        assertThat(succeed("echo 'Größe\u001b[2J'")).isEqualToIgnoringNewLines("Größe\\u001b[2J");
    }

    @Test
    void aSelectHoldsForLaterSteps() {
        succeed("open s4525-122x32\nfeed select 1 2\nfeed cmd AF B8 00\nfeed select 2\nfeed data 01");

        assertThat(onlySession().screen().frame().darkDots()).isOne();
        assertThat(onlySession().screen().frame().isDark(61, 0)).isTrue();
    }

    @Test
    void feedsAFileAndShowsIt(@TempDir Path folder) throws IOException {
        Path trace = Files.writeString(folder.resolve("two words.trace"), "cmd AF B8 00\ndata FF\n");

        String out = succeed(
                "open --mirror x --vdd 5.0 --bus 8080 --map A0=RS,CS=low s4525-61x16\nfeed '" + trace + "'\nshow");

        assertThat(out).contains("█");
        assertThat(onlySession().screen().frame().isDark(60, 0)).isTrue();
        assertThat(onlySession().options().map()).isEqualTo(Map.of("A0", "RS", "CS", "low"));
    }

    @Test
    void swapGoesOnWithTheOtherChipAndComparesThePictures() {
        String out = succeed("""
                open s4525-61x16
                feed cmd AF A8 B8 00
                feed data FF*61
                swap nju6452-61x16
                """);

        assertThat(out).contains("no dot differs");
        assertThat(onlySession().options().moduleId()).contains("nju6452-61x16");
    }

    @Test
    void swapSaysHowManyDotsDiffer() {
        // Reset clears the column on the S-4525BA (Operation 2) but not on the NJU6452A (1-11), so the dot moves.
        String out = succeed("open s4525-61x16\nfeed cmd AF A8 B8 05 E2 B8\nfeed data 01\nswap nju6452-61x16");

        assertThat(out).contains("2 dots", "▀    ▀");
    }

    @Test
    void swapToAnotherSizeSaysSo() {
        assertThat(succeed("open s4562-12x2\nswap s4562-12x4")).contains("was 60 x 17 dots, and is now 60 x 33");
    }

    @Test
    void pinsAVersionAndLetsGo() {
        String version = segcom.service(Catalog.class).chips().stream()
                .filter(chip -> chip.id().equals("st7525"))
                .findFirst()
                .orElseThrow()
                .version();

        assertThat(succeed("open st7525-192x64\npin " + version + "\npin newest"))
                .containsOnlyOnce("pinned to " + version);
        assertThat(onlySession().options().chipVersion()).isEmpty();
    }

    @Test
    void gogoStopsAndStartsAChipWhileItsSessionKeepsTheTraffic() {
        long chip = Stream.of(segcom.context().getBundles())
                .filter(bundle -> "org.segcom.chip.s4525".equals(bundle.getSymbolicName()))
                .findFirst()
                .orElseThrow()
                .getBundleId();

        String out = succeed("""
                open s4525-61x16
                stop org.segcom.chip.s4525
                feed cmd AF B8 00
                feed data 01
                lb -s | grep s4525
                start %d
                """.formatted(chip));

        assertThat(out).contains("waiting", "Resolved");
        assertThat(onlySession().screen().frame().isDark(0, 0)).isTrue();
    }

    @Test
    void aScriptGoesOnAfterAMistakeAndEndsWithStatus2() {
        Result result = run(
                "show\nopen nothing\nopen\nfrobnicate\nopen s4525-61x16\nfeed gone.vcd\nclose\nsessions\nexit\nlist");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err())
                .contains("line 1: no session", "line 2: ", "line 3: ", "help open", "line 4: ", "line 6: gone.vcd")
                .doesNotContain("\tat ");
        assertThat(result.out()).contains("no session is open").doesNotContain("Transports");
    }
}
