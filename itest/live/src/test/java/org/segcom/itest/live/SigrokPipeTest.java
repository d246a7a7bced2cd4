package org.segcom.itest.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.condition.OS.LINUX;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.tool.Stimulus;

/** The recipe for a live analyser, with sigrok-cli itself. Its demo driver or raw samples stand in for hardware. */
@EnabledOnOs(LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SigrokPipeTest {
    private static final SessionOptions SPI = SessionOptions.of("st7525-192x64").withBus("spi");
    private static final String RAW_SPI = "-I binary:numchannels=3:samplerate=1000000 -C 0=SCL,1=SDA,2=A0 -O vcd";

    /** Bit 8 is A0. With no select, its changes show where the bytes begin. */
    private static final int[] WORDS = {0xAF, 0xB0, 0x10, 0x00, 0x101, 0xB0, 0x101, 0xB0, 0x107};

    private static final int DOTS = 1 + 1 + 3;

    /** sigrok-cli reads its input in blocks of 4 MiB. */
    private static final int IDLE_SAMPLES = 9 << 20;

    @TempDir
    Path folder;

    @BeforeAll
    static void needsSigrok() {
        ChildProcess.require("sigrok-cli", "sh", "cat", "tail");
    }

    @Test
    void followsContinuousSamplingUntilAKeyIsPressed() throws Exception {
        Process sigrok = sigrok("-d demo --config samplerate=1m --continuous -C D0=SCL,D2=SDA,D5=A0 -O vcd");
        try (Session session = SessionWithPort.SEGCOM.open(SPI)) {
            CompletableFuture<Void> load = follow(sigrok.getInputStream(), session);
            SessionWithPort.await(() -> load.isDone() || session.history().length() > 0);
            assertThat(load).isNotDone();
            sigrok.getOutputStream().write('q');
            sigrok.getOutputStream().flush();
            load.join();

            assertThat(session.snapshot().wiring().orElseThrow().map())
                    .containsAllEntriesOf(Map.of("SCL", "SCL", "SDA", "SDA", "A0", "A0"));
            assertThat(session.snapshot().resolution().orElseThrow().period()).isEqualTo((double) Time.US);
            assertThat(rules(session)).doesNotContain("capture-cut-off");
        } finally {
            sigrok.destroyForcibly();
        }
    }

    @Test
    void showsAByteThatEndsWithTheLastEdge() throws Exception {
        Process sigrok = sigrok("-i - " + RAW_SPI);
        try (Session session = SessionWithPort.SEGCOM.open(SPI)) {
            CompletableFuture<Void> load = follow(sigrok.getInputStream(), session);
            OutputStream samples = sigrok.getOutputStream();
            samples.write(thenIdle(spi(WORDS)));
            samples.flush();

            SessionWithPort.await(
                    () -> load.isDone() || session.screen().frame().darkDots() == DOTS);
            assertThat(load).isNotDone();
        } finally {
            sigrok.destroyForcibly();
        }
    }

    /** A backpack's decoder and the search for finished pictures both wait for a pause, which sigrok does not show. */
    @Test
    void logsTheLastReadingOfABackpackWhileThePipeIsOpen() throws Exception {
        try (Writer vcd = Files.newBufferedWriter(folder.resolve("pins.vcd"))) {
            String trace = "nibble cmd 2\ncmd 28 0C 06 01\nwait 3ms\ndata 32 31 2E 35 20 56 20 44 43\n";
            SessionOptions options = SessionOptions.of("hd44780-16x2").withBus("pcf8574");
            SessionWithPort.SEGCOM
                    .service(Stimulus.class)
                    .writeVcd(Source.of("meter", trace), options, 20 * Time.US, vcd);
        }
        ChildProcess.run(folder, "sh", "-c", "sigrok-cli -i pins.vcd -I vcd:downsample=1000 -O binary -o samples");
        Files.write(folder.resolve("samples"), thenIdle(Files.readAllBytes(folder.resolve("samples"))));

        try (ChildProcess pipeline = new ChildProcess(folder, "sh", "-c", """
                tail -s 0.1 -F log/screens.csv &
                cat samples - | sigrok-cli -i - -I binary:numchannels=2:samplerate=1000000 -C 0=SCL,1=SDA -O vcd |
                    "$SEGCOM" screens - --module hd44780-16x2 --bus pcf8574 --out log""")) {
            pipeline.await("21\\.5 V DC");
        }
    }

    /** Development builds of libsigrok put the line feed before each time, and not after each change. */
    @Test
    void showsTheLastEdgeOfALineThatHasNoEndYet() throws Exception {
        String vcd = dump();
        PipedOutputStream pipe = new PipedOutputStream();
        try (Session session = SessionWithPort.SEGCOM.open(SPI);
                pipe) {
            CompletableFuture<Void> load = follow(new PipedInputStream(pipe, vcd.length()), session);
            pipe.write(vcd.substring(0, vcd.lastIndexOf("\n#")).getBytes(US_ASCII));
            pipe.flush();
            SessionWithPort.await(
                    () -> load.isDone() || session.screen().frame().darkDots() == DOTS);
            pipe.write("\n#1000 0!\nbad\n".getBytes(US_ASCII));
            pipe.flush();

            assertThatThrownBy(load::join)
                    .hasMessageContaining("line " + (vcd.lines().count() + 1) + ":");
        }
    }

    @Test
    void keepsWhatCameBeforeACutInMidLine() throws Exception {
        String vcd = dump();
        try (Session session = SessionWithPort.SEGCOM.open(SPI)) {
            session.load(Source.of("pipe", new ByteArrayInputStream(vcd.getBytes(US_ASCII), 0, vcd.lastIndexOf('!'))));

            assertThat(session.screen().frame().darkDots()).isEqualTo(DOTS - 3);
            assertThat(rules(session)).contains("capture-cut-off");
        }
    }

    private String dump() throws IOException {
        Files.write(folder.resolve("samples"), spi(WORDS));
        return new String(sigrok("-i samples " + RAW_SPI).getInputStream().readAllBytes(), US_ASCII);
    }

    private Process sigrok(String arguments) throws IOException {
        return new ProcessBuilder(("sigrok-cli " + arguments).split(" ", -1))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
    }

    private static CompletableFuture<Void> follow(InputStream pipe, Session session) {
        return CompletableFuture.runAsync(
                () -> session.load(Source.of("pipe", pipe)), work -> new Thread(work).start());
    }

    /** Returns samples of SCL, SDA and A0, from bit 0 up. The clock rests high, so a byte ends with its last edge. */
    private static byte[] spi(int... words) {
        ByteArrayOutputStream samples = new ByteArrayOutputStream();
        samples.writeBytes(new byte[] {1, 1});
        for (int word : words) {
            for (int bit = 7; bit >= 0; bit--) {
                byte low = (byte) ((word >> 8) << 2 | (word >> bit & 1) << 1);
                samples.writeBytes(new byte[] {low, low, (byte) (low | 1), (byte) (low | 1)});
            }
        }
        return samples.toByteArray();
    }

    private static byte[] thenIdle(byte[] samples) {
        byte[] all = Arrays.copyOf(samples, samples.length + IDLE_SAMPLES);
        Arrays.fill(all, samples.length, all.length, samples[samples.length - 1]);
        return all;
    }

    private static List<String> rules(Session session) {
        return session.snapshot().findings().stream()
                .flatMap(finding -> finding.andConsequences())
                .map(finding -> finding.rule().id())
                .toList();
    }
}
