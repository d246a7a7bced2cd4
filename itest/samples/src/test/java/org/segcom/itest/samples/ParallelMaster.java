package org.segcom.itest.samples;

import java.util.List;
import java.util.stream.Stream;

/** Writes to two S-4525BA or NJU6452A chips on eight data lines. */
final class ParallelMaster extends PinMaster implements TwoSelectMaster {
    /** A write cycle. Each time is from its start, when address and data are set. */
    record WriteTiming(int strobeStart, int strobeEnd, int length) {}

    private final boolean is6800;
    private final String resetChannel;
    private final WriteTiming timing;
    private boolean first = true;
    private boolean second;

    private ParallelMaster(boolean is6800, List<String> controls, String resetChannel, WriteTiming timing) {
        super(Stream.of(List.of("D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "A0"), controls, List.of(resetChannel))
                .flatMap(List::stream)
                .toList());
        this.is6800 = is6800;
        this.resetChannel = resetChannel;
        this.timing = timing;
        controls.forEach(channel -> pins.set(channel, !is6800));
        // On these chips the idle level of the reset pin picks the bus.
        pins.set(resetChannel, is6800);
        pins.advance(MARGIN);
    }

    /** Returns a 6800 bus with an enable for each chip. */
    static ParallelMaster bus6800(String resetChannel, WriteTiming timing) {
        return new ParallelMaster(true, List.of("RW", "E1", "E2"), resetChannel, timing);
    }

    /** Returns an 8080 bus with a select for each chip. */
    static ParallelMaster bus8080(String resetChannel, WriteTiming timing) {
        return new ParallelMaster(false, List.of("WR", "RD", "CS1", "CS2"), resetChannel, timing);
    }

    @Override
    public void select(boolean first, boolean second) {
        this.first = first;
        this.second = second;
    }

    @Override
    public void reset() {
        pulseReset(resetChannel, !is6800);
    }

    @Override
    void write(boolean a0, int value) {
        for (int bit = 0; bit < 8; bit++) {
            pins.set("D" + bit, ((value >> bit) & 1) != 0);
        }
        pins.set("A0", a0);
        chipSelects(true);
        pins.advance(timing.strobeStart());
        strobe(true);
        pins.advance(timing.strobeEnd() - timing.strobeStart());
        strobe(false);
        pins.advance(timing.length() - timing.strobeEnd());
    }

    @Override
    void release() {
        chipSelects(false);
    }

    private void chipSelects(boolean active) {
        if (!is6800) {
            pins.set("CS1", !(active && first));
            pins.set("CS2", !(active && second));
        }
    }

    private void strobe(boolean active) {
        if (is6800) {
            pins.set("E1", active && first);
            pins.set("E2", active && second);
        } else {
            pins.set("WR", !active);
        }
    }
}
