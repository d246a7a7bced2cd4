package org.segcom.identify.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.segcom.api.Time;
import org.segcom.api.transport.Pin;
import org.segcom.identify.internal.wiring.WiringGuess;

/** The chip's reset is active low, and it ignores accesses for 5 us after one. */
final class ResetLineFinderTest {
    private static final WiringGuess NO_RESET = new WiringGuess("spi", Map.of(), 0, 0, "");

    private final MadeUpCapture capture = new MadeUpCapture("POWER RST=1 LED=1");

    @Test
    void prefersAPulseBeforeTheTrafficToALineThatOnlyRises() {
        pulse("RST").set("POWER", 1).hold(100);

        assertThat(resetLines(capture.now(), 0)).containsExactly(capture.line("RST"));
    }

    @Test
    void aPulseInTheMiddleOfTheTrafficIsNoReset() {
        long start = capture.now();
        capture.hold(500);
        pulse("LED");

        assertThat(resetLines(start, 0)).containsExactly(WiringGuess.ABSENT);
    }

    @Test
    void aLineThatEndsActiveIsNoReset() {
        capture.set("LED", 0).hold(100);

        assertThat(resetLines(capture.now(), 0)).containsExactly(WiringGuess.ABSENT);
    }

    @Test
    void offersBothWaysIfTheResetWouldDropAccesses() {
        assertThat(resetLines(pulse("RST").now(), 0)).containsExactly(WiringGuess.ABSENT, capture.line("RST"));
    }

    @Test
    void aNameDecides() {
        pulse("RST");
        pulse("LED").hold(100);

        assertThat(resetLines(capture.now(), 1 << capture.line("RST"))).containsExactly(capture.line("RST"));
    }

    private MadeUpCapture pulse(String name) {
        return capture.set(name, 0).hold(10).set(name, 1).hold(1);
    }

    private List<Integer> resetLines(long trafficStart, int named) {
        return new ResetLineFinder(
                        capture.recording(), ToyDisplay.traffic(trafficStart, ToyDisplay.cycles()), true, 5 * Time.US)
                .addTo(NO_RESET, named).stream()
                        .map(wiring -> wiring.line(Pin.RESET))
                        .toList();
    }
}
