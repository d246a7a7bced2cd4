package org.segcom.identify.internal.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.signal.Beat;
import org.segcom.identify.internal.signal.Bits;
import org.segcom.identify.internal.signal.Recording;

/** Looks for every kind of bus in a recording. */
public final class Survey {
    private static final int FEWEST_CLOCKS = 32;
    private static final int MOST_CLOCKS = 100_000;

    private Survey() {}

    /**
     * Returns the ways to read the lines, cheapest first. Those with two selects have them in either order.
     *
     * @param buses what the edges of each bus look like, by its id
     */
    public static List<Framing> of(Recording recording, Map<String, WireFormat> buses) {
        List<Framing> framings = new ArrayList<>();
        for (Framing found : ParallelSurvey.of(recording)) {
            buses.forEach((bus, format) -> {
                if (format.kind().name().equals(found.bus())) {
                    framings.add(found.on(bus));
                }
            });
        }
        for (int clock : Bits.of(recording.active())) {
            int[] rises = recording.edgesTo(clock, true);
            if (rises.length < FEWEST_CLOCKS) {
                continue;
            }
            int[] clocks = Arrays.copyOf(rises, Math.min(rises.length, MOST_CLOCKS));
            Beat beat = new Beat(recording, clocks);
            buses.forEach((bus, format) -> {
                if (format.kind() == WireFormat.Kind.SHIFTED) {
                    framings.addAll(new ShiftSurvey(recording, clock, clocks, beat, bus, format).framings());
                } else if (format.kind() == WireFormat.Kind.I2C) {
                    for (int data : Bits.of(recording.active() & ~recording.freeRunning() & ~(1 << clock))) {
                        I2cSurvey.framing(recording, clock, rises, data, bus, format)
                                .ifPresent(framings::add);
                    }
                }
            });
        }
        framings.sort(Framing.CHEAPEST_FIRST);
        return framings;
    }
}
