package org.segcom.itest.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.segcom.itest.system.PinFirmware.STEP;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.Time;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;

/** What the chips put on their outputs, and when a host may take it. */
class OutputTimingTest {
    /** The rules that only a host which drives the pins can break. */
    static final List<String> RULES_OF_HOSTS = List.of("read-sampled-late");

    private static final SessionOptions S4543 =
            SessionOptions.of("s4543-120x32").withBus("serial");

    static Stream<RuleCase> ruleCases() {
        return Stream.of(RuleCase.of(
                "status-differs-during-write",
                S4543,
                commands("AE=60 AF=60 A1=60").vcd(),
                commands("AE=60 AF=60 A1=40 A4=00").vcd()));
    }

    /** Sends commands on the serial bus, each with the status that SDO carries meanwhile. */
    private static Wave commands(String bytes) {
        Wave wave = new Wave("SCLK=1 SDI=0 SDO=z A0=0 E1=1 E2=1").set("E1=0").pass(STEP);
        for (String pair : bytes.split(" ", -1)) {
            int command = Integer.parseInt(pair.substring(0, 2), 16);
            int status = Integer.parseInt(pair.substring(3), 16);
            for (int bit = 0; bit < 8; bit++) {
                wave.set("SCLK=0 SDI=" + Wave.digit(command >> bit) + " SDO=" + Wave.digit(status >> bit))
                        .pass(STEP)
                        .set("SCLK=1")
                        .pass(STEP);
            }
        }
        return wave.set("E1=1 SDO=z");
    }

    @ParameterizedTest
    @CsvSource({"B8=FF, WARNING", "B8=40, INFO"})
    void aCaptureThatBeganLateExcusesOnlyTheBitsOfRegisters(String bytes, Severity severity) {
        assertThat(Product.replay(S4543, commands(bytes).vcd()).findings())
                .filteredOn(finding -> finding.rule().id().equals("status-differs-during-write"))
                .extracting(Finding::severity)
                .containsExactly(severity);
    }

    @Test
    void anSdoThatIsNeverHighIsSaidToBeLeftOut() {
        Snapshot end = Product.replay(S4543, commands("AE=00 AF=00").vcd());

        assertThat(Product.rules(end)).doesNotContain("status-differs-during-write");
        assertThat(end.assumptions()).anyMatch(text -> text.startsWith("SDO is never high"));
    }

    /** S-4525BA Table 6: tACC6 is 110 ns at most, and tOH6 50 ns at least. The strobe lasts 500 ns. */
    @ParameterizedTest
    @CsvSource({"109, 0x60, timing-read-access", "110, 0x60,", "0 499, 0x60,", "550, 0x60,", "551, 0, read-sampled-late"
    })
    void aHostMustTakeParallelDataBetweenTheAccessAndTheHoldTime(String looks, int value, String rule) {
        try (Session session =
                Product.SEGCOM.open(SessionOptions.of("s4525-61x16").withBus("6800"))) {
            Pins pins = session.pins("A0 RW E D0 D1 D2 D3 D4 D5 D6 D7".split(" "));
            pins.set("A0", false).set("RW", true).set("E", false).idle(Time.US).set("E", true);
            List<String> times = List.of(looks.split(" "));
            int taken = -1;
            for (int now = 0; now < 600; now++) {
                pins.set("E", now < 500);
                taken = times.contains(Integer.toString(now)) ? pins.getData() : taken;
                pins.idle(Time.NS);
            }

            assertThat(taken).isEqualTo(value);
            assertThat(readRules(session)).isEqualTo(Stream.ofNullable(rule).toList());
            session.switchTo(session.options());
            assertThat(readRules(session))
                    .as("after a replay")
                    .isEqualTo(Stream.ofNullable(rule).toList());
        }
    }

    /** S-4543A Table 8: tDDS is 110 ns at most. */
    @ParameterizedTest
    @CsvSource({"109, timing-read-access", "110,"})
    void aHostMustWaitForEachSerialBit(long wait, String rule) {
        try (Session session = Product.SEGCOM.open(S4543)) {
            Pins pins = session.pins("SCLK SDI SDO A0 RW E1 E2".split(" "));
            pins.set("SCLK", true)
                    .set("A0", false)
                    .set("RW", true)
                    .set("E1", true)
                    .set("E2", true)
                    .idle(Time.US);
            pins.set("E1", false).idle(Time.US);
            int status = 0;
            for (int bit = 0; bit < 8; bit++) {
                status |= pins.set("SCLK", false).idle(wait * Time.NS).get("SDO") ? 1 << bit : 0;
                pins.idle(Time.US).set("SCLK", true).idle(Time.US);
            }

            assertThat(status).isEqualTo(0x60);
            assertThat(readRules(session)).isEqualTo(Stream.ofNullable(rule).toList());
        }
    }

    private static List<String> readRules(Session session) {
        return Product.rules(session.snapshot()).stream()
                .filter(rule -> rule.contains("read"))
                .toList();
    }
}
