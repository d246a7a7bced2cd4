package org.segcom.itest.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Screenshot;

/** A C program that is compiled with {@code firmware/segcom.h}. */
class HeaderTest {
    private static final String MODULE = "s4525-122x32";
    private static final Frame PATTERN = SessionWithPort.paged(122, 32, (page, column) -> column + 64 * page);

    @TempDir
    static Path folder;

    private final SessionWithPort live = new SessionWithPort(MODULE);

    @BeforeAll
    static void compile() throws Exception {
        ChildProcess.require("cc", "sh");
        compile("firmware.c", "firmware", "-DNDEBUG");
        compile("firmware.c", "short-lines", "-DSEGCOM_LINE_SIZE=24");
        compile("oled.c", "oled", "-DSEGCOM_LINE_SIZE=24");
    }

    private static void compile(String file, String name, String definition) throws Exception {
        Path source = Path.of("src/test/c", file).toAbsolutePath();
        ChildProcess.run(
                folder, "cc", "-std=c99", definition, "-I", ChildProcess.ROOT.resolve("firmware"), "-o", name, source);
    }

    @AfterEach
    void closeSession() {
        live.close();
    }

    @ParameterizedTest
    @ValueSource(strings = {"direct", "u8g2", "u8g2-ks0108"})
    void drawsOverASocket(String style) throws Exception {
        ChildProcess.run(folder, "./firmware", style, live.port.number());

        assertPatternAndNoBrokenRule();
    }

    @ParameterizedTest
    @CsvSource({"firmware,direct,stdout,104", "short-lines,u8g2,uart,24"})
    void printsATrace(String program, String style, String way, int lineSize) throws Exception {
        String trace = ChildProcess.run(folder, "./" + program, style, way);
        live.session.load(Source.of("firmware", trace));

        assertPatternAndNoBrokenRule();
        assertThat(trace.lines()).containsOnlyOnce("reset").allMatch(line -> line.length() < lineSize);
    }

    @Test
    void drawsByI2cAndTakesScreenshotsOnEachConnection() throws Exception {
        try (SessionWithPort oled = new SessionWithPort("ssd1306-128x32")) {
            for (String style : List.of("wire", "u8g2")) {
                String answer = ChildProcess.run(folder, "./oled", style, oled.port.number());

                assertThat(answer).startsWith("{\"width\":128,\"height\":32,").endsWith("]}\n");
                assertThat(oled.session.snapshot().screenshots())
                        .map(Screenshot::name)
                        .containsExactly("before-anything-has-been-drawn", "pattern");
                assertThat(oled.session.snapshot().screenshots().get(1).screen().frame())
                        .isEqualTo(SessionWithPort.paged(128, 32, (page, column) -> column + 64 * page));
            }
        }
    }

    @Test
    void aWaitWithinATransferFollowsIt() throws Exception {
        assertThat(ChildProcess.run(folder, "./oled", "u8g2", "stdout"))
                .startsWith("i2c 76 A8 1F\ni2c 3D 00 A8 1F DA 02 A1 C8 8D 14 20 00\nwait 1000us\nscreenshot before-");
    }

    @Test
    void passesOnWhatSegcomRefused() throws Exception {
        try (ChildProcess firmware = new ChildProcess(folder, "./firmware", "third-chip", live.port.number())) {
            assertThat(firmware.finish()).isOne();
            assertThat(firmware.errors()).contains("error: connection 1: line 1: ", "enable line 3");
        }
    }

    @Test
    void failsWithoutHangingWhenItCannotConnect() throws Exception {
        try (ChildProcess firmware = new ChildProcess(folder, "./firmware", "direct", 0)) {
            assertThat(firmware.finish()).isOne();
            assertThat(firmware.errors()).contains("0 wrong; a port number lies between 1 and 65535");
        }
    }

    @ParameterizedTest
    @CsvSource({"u8g2,0,No rule was broken", "third-chip,2,line 1"})
    void isCheckedByListenOnce(String style, int status, String message) throws Exception {
        try (OutputStream out = Files.newOutputStream(folder.resolve("pattern.pbm"))) {
            SessionWithPort.SEGCOM.service(Pictures.class).writePbm(PATTERN, out);
        }
        try (ChildProcess listen = new ChildProcess(
                        folder,
                        ChildProcess.SEGCOM,
                        "listen",
                        "--module",
                        MODULE,
                        "--once",
                        "--strict",
                        "--expect",
                        "pattern.pbm");
                ChildProcess firmware = new ChildProcess(
                        folder,
                        "./firmware",
                        style,
                        listen.await("^127\\.0\\.0\\.1:(\\d+)\n").group(1))) {
            assertThat(listen.finish()).as(listen.errors()).isEqualTo(status);
            assertThat(listen.errors()).contains(message);
        }
    }

    private void assertPatternAndNoBrokenRule() {
        assertThat(live.frame()).isEqualTo(PATTERN);
        assertThat(live.session.snapshot().findings()).allMatch(finding -> finding.severity() == Severity.INFO);
    }
}
