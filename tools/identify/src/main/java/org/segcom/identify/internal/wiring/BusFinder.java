package org.segcom.identify.internal.wiring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.segcom.api.transport.WireFormat;
import org.segcom.identify.internal.recording.BitMasks;
import org.segcom.identify.internal.recording.EdgeAlignment;
import org.segcom.identify.internal.recording.Recording;

/** Looks for every kind of bus in a recording. */
public final class BusFinder {
    private static final int FEWEST_CLOCKS = 32;
    private static final double IDLE_HIGH_COST = 8;
    private static final int MOST_CLOCKS = 40_000;

    private BusFinder() {}

    /**
     * Returns the likely wirings, cheapest first. In one with two selects, the order of those is arbitrary.
     *
     * @param buses what the edges of each bus look like, by its id
     */
    public static List<WiringGuess> of(Recording recording, Map<String, WireFormat> buses) {
        List<WiringGuess> wirings = new ArrayList<>();
        for (WiringGuess found : withIdleHighEnable(StrobeFinder.of(recording))) {
            buses.forEach((bus, format) -> {
                if (format.kind().name().equals(found.bus())) {
                    wirings.add(found.onBus(bus));
                }
            });
        }
        for (int clock : BitMasks.positions(recording.active())) {
            int[] rises = recording.edgesTo(clock, true);
            if (rises.length < FEWEST_CLOCKS) {
                continue;
            }
            int[] clocks = Arrays.copyOf(rises, Math.min(rises.length, MOST_CLOCKS));
            EdgeAlignment alignment = new EdgeAlignment(recording, clocks);
            buses.forEach((bus, format) -> {
                if (format.kind() == WireFormat.Kind.SHIFTED) {
                    wirings.addAll(new SerialPinFinder(recording, clock, clocks, alignment, bus, format).wirings());
                } else if (format.kind() == WireFormat.Kind.I2C) {
                    for (int data : BitMasks.positions(recording.active() & ~recording.freeRunning() & ~(1 << clock))) {
                        new I2cTransfers(recording, clock, rises, data)
                                .wiring(bus, format)
                                .ifPresent(wirings::add);
                    }
                }
            });
        }
        wirings.sort(WiringGuess.CHEAPEST_FIRST);
        return wirings;
    }

    /** Some drivers pulse an enable low, as if it were WR. The chip still takes the byte as it falls. */
    private static List<WiringGuess> withIdleHighEnable(List<WiringGuess> parallel) {
        Stream<WiringGuess> enabled = parallel.stream().min(WiringGuess.CHEAPEST_FIRST).stream()
                .filter(wiring -> wiring.line("WR") >= 0 && wiring.line("RD") < 0)
                .map(wiring -> wiring.renamed(pin -> pin.equals("WR") ? "E" : pin)
                        .onBus(WireFormat.Kind.ENABLED.name())
                        .plusCost(IDLE_HIGH_COST));
        return Stream.concat(parallel.stream(), enabled).toList();
    }
}
