package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.PinFirmware.spi;
import static org.segcom.itest.system.PinFirmware.write;

import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** The supplies, CL and FR, where a capture holds them. */
class ProbesTest {
    private static final long US = 1000;
    private static final long MS = 1000 * US;
    private static final SessionOptions NJU = SessionOptions.of("nju6452-61x16").withBus("8080");
    private static final SessionOptions S4543 =
            SessionOptions.of("s4543-120x32").withBus("6800");
    private static final SessionOptions ST7525 =
            SessionOptions.of("st7525-192x64").withBus("spi");

    static Stream<RuleCase> ruleCases() {
        return Stream.of(
                of(
                        "clock-stopped",
                        NJU,
                        clocked(njuOn(), 250, 4).pass(3 * MS),
                        clocked(njuOn(), 250, 4).pass(MS)),
                of(
                        "clock-stopped",
                        NJU,
                        clocked(njuOn().pass(3 * MS), 250, 4),
                        clocked(write(njuOn(), 0, "AE A5").pass(3 * MS), 250, 4)),
                of("clock-stopped", NJU, clocked(njuOn().set("FR=0"), 250, 130), framed(0, 16, 16)),
                of("frame-signal-timing", NJU, framed(2001, 16, 16), framed(2000, 16, 16)),
                of("frame-signal-timing", NJU, framed(-2001, 16, 16), framed(-2000, 16, 16)),
                of("frame-signal-timing", NJU, framed(0, 12, 20), framed(0, 16, 16)),
                of("timing-clock-high", NJU, clocked(njuOn(), 34, 4), clocked(njuOn(), 35, 4)),
                of("timing-reset-pulse", NJU, njuReset(999), njuReset(1000)),
                of("access-during-reset", S4543, poweredUp(MS - 1), poweredUp(MS)),
                of("access-without-supply", S4543, strobe(s4543Off(), 0, "AF"), poweredUp(MS)),
                of("supply-off", S4543, poweredUp(MS).set("VDD=0"), poweredUp(MS)),
                of(
                        "power-down-order",
                        S4543,
                        poweredUp(MS).set("VDD=0"),
                        strobe(poweredUp(MS), 0, "AE").set("VDD=0")),
                of("supply-off-too-soon", ST7525, poweredDown("VDD", "AE", 249), poweredDown("VDD", "AE", 250)),
                of("supply-off-too-soon", ST7525, poweredDown("VDDA", "E3", 300), poweredDown("VDDA", "AE", 250)));
    }

    private static RuleCase of(String rule, SessionOptions options, Wave breaking, Wave keeping) {
        return RuleCase.of(rule, options, breaking.vcd(), keeping.vcd());
    }

    private static Wave njuOn() {
        return write(write(new Wave("WR=1 A0=0 D=00 CL=0"), 0, "A8 B8 00 AF"), 1, "FF");
    }

    private static Wave njuReset(long width) {
        return new Wave("WR=1 A0=0 D=00 RST=0").set("RST=1").pass(width).set("RST=0");
    }

    private static Wave clocked(Wave wave, long halfMicroseconds, int periods) {
        for (int period = 0; period < periods; period++) {
            wave.set("CL=1").pass(halfMicroseconds * US).set("CL=0").pass(halfMicroseconds * US);
        }
        return wave;
    }

    /** Runs CL at 2 kHz, with FR high and low for some clocks, and changing some nanoseconds after CL rises. */
    private static Wave framed(long delay, int high, int low) {
        Wave wave = clocked(njuOn().set("FR=0"), 250, 1);
        for (int period = 0; period < 5; period++) {
            clocked(wave.setAt(delay, "FR=1"), 250, high);
            clocked(wave.setAt(delay, "FR=0"), 250, low);
        }
        return wave;
    }

    private static Wave s4543Off() {
        return new Wave("VDD=0 E1=0 E2=0 A0=0 D=00");
    }

    /** Switches the display on with a strobe that ends some nanoseconds after the supply has come. */
    private static Wave poweredUp(long wait) {
        return strobe(s4543Off().set("VDD=1").pass(wait - 2 * US), 0, "AF");
    }

    private static Wave strobe(Wave wave, int a0, String value) {
        return wave.set("A0=" + a0 + " D=" + value)
                .pass(US)
                .set("E1=1")
                .pass(US)
                .set("E1=0")
                .pass(US);
    }

    private static Wave poweredDown(String supply, String lastCommand, long milliseconds) {
        return spi(new Wave("SCL=0 SDA=0 A0=0 CS=1 " + supply + "=1"), 0, "AF " + lastCommand)
                .pass(milliseconds * MS)
                .set(supply + "=0");
    }

    private static double frameRate(SessionOptions options, Wave wave) {
        return Product.replay(options, wave.vcd())
                .chips()
                .get(0)
                .analogue()
                .orElseThrow()
                .frameRate();
    }

    @Test
    void theFrameRateFollowsTheProbes() {
        assertThat(frameRate(NJU.withClock(3000), clocked(njuOn(), 500, 4))).isEqualTo(62.5);
        assertThat(frameRate(NJU, framed(0, 20, 20))).isEqualTo(100);
    }

    @Test
    void theGlassIsBlankWhileTheClockRestsInEveryView() {
        try (Session session = Product.SEGCOM.open(NJU)) {
            session.load(
                    Source.of("stops.vcd", clocked(njuOn(), 250, 4).pass(3 * MS).vcd()));

            assertThat(session.screen().frame().darkDots()).isZero();
            assertThat(session.history().at(session.history().length()).screen())
                    .isEqualTo(session.screen());
            assertThat(session.snapshot().findings().get(0).rule().id()).isEqualTo("clock-stopped");
        }
        assertThat(Product.replay(NJU, clocked(njuOn().pass(3 * MS), 250, 4).vcd())
                        .screen()
                        .frame()
                        .darkDots())
                .isEqualTo(8);
    }

    @Test
    void theWaitAfterPowerOnHasItsSymbol() {
        assertThat(Product.replay(S4543, poweredUp(400 * US).vcd())
                        .findings()
                        .get(0)
                        .timing()
                        .orElseThrow())
                .extracting(Finding.Timing::symbol, Finding.Timing::measured, Finding.Timing::limit)
                .containsExactly("tw", 400 * Time.US, Time.MS);
    }

    @Test
    void aPowerCycleLosesTheRam() {
        Wave wave = strobe(poweredUp(MS), 1, "FF");
        assertThat(Product.replay(S4543, wave.vcd()).screen().frame().darkDots())
                .isEqualTo(8);

        strobe(wave.set("VDD=0").pass(MS).set("VDD=1").pass(MS), 0, "AF");
        Snapshot end = Product.replay(S4543, wave.vcd());

        assertThat(end.screen().frame().darkDots()).isZero();
        assertThat(Product.rules(end)).contains("unwritten-ram-shown").doesNotContain("supply-off");
    }

    @Test
    void aProbeIsMappedAsAnyPinIs() {
        String vcd = poweredUp(US * 10).vcd();

        assertThat(Product.rules(Product.replay(S4543.withMap(Map.of("VDD", "none")), vcd)))
                .doesNotContain("access-during-reset");
        assertThat(Product.rules(Product.replay(S4543.withMap(Map.of("VDD", "rail")), vcd.replace("VDD", "rail"))))
                .contains("access-during-reset");
    }
}
