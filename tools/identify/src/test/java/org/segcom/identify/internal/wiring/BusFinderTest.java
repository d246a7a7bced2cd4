package org.segcom.identify.internal.wiring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.MadeUpCapture;
import org.segcom.identify.internal.ToyDisplay;

/** Each capture has its channels in no useful order, and an unrelated clock among them. The finder sees no names. */
final class BusFinderTest {
    private static final Map<WireFormat.Role, String> SPI = Map.of(
            WireFormat.Role.CLOCK,
            "SCL",
            WireFormat.Role.DATA_IN,
            "SDA",
            WireFormat.Role.ADDRESS,
            "A0",
            WireFormat.Role.SELECT,
            "CS");
    private static final Map<String, WireFormat> BUSES = new TreeMap<>(Map.of(
            "8080", new WireFormat(WireFormat.Kind.STROBED, 8, Map.of(), false),
            "6800", new WireFormat(WireFormat.Kind.ENABLED, 8, Map.of(), false),
            "spi", new WireFormat(WireFormat.Kind.SHIFTED, 8, SPI, false),
            "i2c", new WireFormat(WireFormat.Kind.I2C, 8, Map.of(), false)));

    private final Random random = new Random(1);

    @ParameterizedTest
    @CsvSource({"8080, WR, 1", "6800, E, 0"})
    void findsTheStrobeA0AndTheDataLines(String bus, String strobe, int idle) {
        MadeUpCapture capture = new MadeUpCapture("D3 D0 TIMER D7 A0 D1 D6 " + strobe + "=" + idle + " D2 D5 D4");
        for (int cycle : ToyDisplay.cycles()) {
            strobe(capture, strobe, idle, Cycle.kind(cycle), Cycle.value(cycle));
        }
        WiringGuess best = best(capture);

        assertThat(best.bus()).isEqualTo(bus);
        assertWired(best, capture, strobe, "A0");
        assertThat(best.lines()).isEqualTo(0x7FF & ~(1 << capture.line("TIMER")));
        assertThat(best.unordered()).isEqualTo(0xFF);
    }

    @Test
    void findsTwoEnablesThatTakeTurns() {
        MadeUpCapture capture = new MadeUpCapture("D3 E1 D0 TIMER D7 A0 D1 D6 E2 D2 D5 D4");
        for (String enable : List.of("E1", "E2")) {
            IntStream.of(ToyDisplay.cycles())
                    .forEach(cycle -> strobe(capture, enable, 0, Cycle.kind(cycle), Cycle.value(cycle)));
        }

        WiringGuess best = BusFinder.of(capture.recording(), Map.of("6800", BUSES.get("6800")))
                .get(0);

        assertWired(best, capture, "E1", "E2", "A0");
    }

    @Test
    void findsABusOfFourDataLines() {
        MadeUpCapture capture = new MadeUpCapture("D6 E TIMER D4 A0 D7 D5");
        for (int cycle : ToyDisplay.cycles()) {
            strobe(capture, "E", 0, Cycle.kind(cycle), Cycle.value(cycle));
            strobe(capture, "E", 0, Cycle.kind(cycle), Cycle.value(cycle) << 4);
        }
        WiringGuess best = best(capture);

        assertThat(best.hasFourLines()).isTrue();
        assertWired(best, capture, "E", "A0");
    }

    @Test
    void findsTheClockDataSelectAndA0OfSpi() {
        MadeUpCapture capture = new MadeUpCapture("A0 TIMER SDA CS=1 SCL");
        for (int cycle : ToyDisplay.cycles()) {
            capture.set("A0", Cycle.kind(cycle)).set("CS", 0).hold(1);
            for (int bit = 7; bit >= 0; bit--) {
                capture.set("SDA", cycle >> bit).hold(2).set("SCL", 1).hold(2).set("SCL", 0);
            }
            capture.hold(1).set("CS", 1).hold(2 + random.nextInt(9));
        }
        WiringGuess best = best(capture);

        assertThat(best.bus()).isEqualTo("spi");
        assertWired(best, capture, "SCL", "SDA", "CS", "A0");
    }

    @Test
    void findsI2cAndItsAddress() {
        MadeUpCapture capture = new MadeUpCapture("SDA=1 TIMER SCL=1");
        for (int transfer = 0; transfer < 5; transfer++) {
            capture.set("SDA", 0).hold(2);
            for (int value : new int[] {0x3C << 1, 0x40, 0x55 + transfer}) {
                IntStream.range(0, 9).forEach(bit -> i2cClock(capture, value << 1 >> (8 - bit)));
            }
            i2cClock(capture, 0);
            capture.set("SDA", 1).hold(10 + random.nextInt(50));
        }
        WiringGuess best = best(capture);

        assertWired(best, capture, "SCL", "SDA");
        assertThat(best.description()).isEqualTo("an I2C bus with 5 transfers, to 0x3C");
    }

    @Test
    void findsNoBusAmongLinesThatToggleAtRandom() {
        MadeUpCapture capture = new MadeUpCapture("0 1 2 3 4 5 6 7 8 9 TIMER");
        for (int change = 0; change < 2000; change++) {
            capture.set(Integer.toString(random.nextInt(10)), random.nextInt(2)).hold(1 + random.nextInt(9));
        }

        assertThat(BusFinder.of(capture.recording(), BUSES)).isEmpty();
    }

    private void strobe(MadeUpCapture capture, String strobe, int idle, int a0, int value) {
        IntStream.range(0, 8).forEach(bit -> capture.set("D" + bit, value >> bit));
        capture.set("A0", a0)
                .hold(2)
                .set(strobe, 1 - idle)
                .hold(2)
                .set(strobe, idle)
                .hold(6 + random.nextInt(9));
    }

    private static void i2cClock(MadeUpCapture capture, int bit) {
        capture.set("SCL", 0).hold(1).set("SDA", bit).hold(2).set("SCL", 1).hold(3);
    }

    private static WiringGuess best(MadeUpCapture capture) {
        return BusFinder.of(capture.recording(), BUSES).get(0);
    }

    private static void assertWired(WiringGuess wiring, MadeUpCapture capture, String... pins) {
        assertThat(pins).allSatisfy(pin -> assertThat(wiring.line(pin)).as(pin).isEqualTo(capture.line(pin)));
    }
}
