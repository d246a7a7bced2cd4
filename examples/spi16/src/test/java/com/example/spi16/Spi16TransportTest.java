package com.example.spi16;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.Frame;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.Stimulus;
import org.segcom.launcher.Segcom;

/** The bus is on the class path, so segcom finds it as it would in a folder of bundles. */
final class Spi16TransportTest {
    private static final Segcom SEGCOM = Segcom.start();
    private static final Source TRACE =
            Source.of(Path.of(System.getProperty("segcom.root"), "samples", "printer.trace"));
    private static final SessionOptions ON_THE_BUS =
            SessionOptions.of("st7525-192x64").withBus("spi16");

    @AfterAll
    static void stop() {
        SEGCOM.close();
    }

    @Test
    void takesA0FromBit8AndTheByteFromBelow() {
        StringBuilder csv = new StringBuilder("time [us],SCL,SDA,CS\n0,0,0,1\n");
        int time = 1;
        // Display on, page 0, column 0, and a byte with its top dot set.
        for (int word : new int[] {0x00AF, 0x00B0, 0x0010, 0x0000, 0x0101}) {
            for (int half = 31; half >= 0; half--) {
                csv.append(time++ + "," + (1 - half % 2) + "," + (word >> (half / 2) & 1) + ",0\n");
            }
        }

        Frame frame = replay(text("words.csv", csv), ON_THE_BUS).screen().frame();

        assertThat(frame.darkDots()).isEqualTo(1);
        assertThat(frame.isDark(0, 0)).isTrue();
    }

    @Test
    void encodesATraceWithinTheChipsLimits() throws IOException {
        Snapshot end = replay(encoded(0), ON_THE_BUS);

        assertThat(end.screen().frame())
                .isEqualTo(replay(TRACE, SessionOptions.of("st7525-192x64"))
                        .screen()
                        .frame());
        assertThat(end.findings()).allMatch(finding -> finding.severity() == Severity.INFO);
    }

    @Test
    void getsTimingChecks() throws IOException {
        assertThat(replay(encoded(10 * Time.NS), ON_THE_BUS).findings())
                .extracting(finding -> finding.rule().id())
                .contains("timing-clock-period");
    }

    @Test
    void isIdentifiedWithNoNames() throws IOException {
        String unnamed = vcd(0).replace(" SCL ", " 2 ")
                .replace(" SDA ", " 0 ")
                .replace(" CS ", " 3 ")
                .replace(" RST ", " 1 ");

        Identifier.Candidate first = SEGCOM.service(Identifier.class)
                .identify(text("unnamed.vcd", unnamed), SessionOptions.DEFAULTS)
                .candidates()
                .get(0);

        assertThat(first.module()).isEqualTo("st7525-192x64");
        assertThat(first.bus()).contains("spi16");
        assertThat(first.map())
                .containsEntry("SCL", "2")
                .containsEntry("SDA", "0")
                .containsEntry("CS", "3");
    }

    private static Source encoded(long period) throws IOException {
        return text("encoded.vcd", vcd(period));
    }

    private static String vcd(long period) throws IOException {
        StringBuilder vcd = new StringBuilder();
        SEGCOM.service(Stimulus.class).writeVcd(TRACE, ON_THE_BUS, period, vcd);
        return vcd.toString();
    }

    private static Source text(String name, CharSequence text) {
        return Source.of(name, text.toString());
    }

    private static Snapshot replay(Source source, SessionOptions options) {
        try (Session session = SEGCOM.open(options)) {
            session.load(source);
            return session.snapshot();
        }
    }
}
