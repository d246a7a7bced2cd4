package org.segcom.identify.internal.scoring;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.I2cEdges;
import org.segcom.api.capture.CycleCapture;

/** The first bus cycles of an input, in memory, each with its selects. */
public final class DecodedTraffic {
    public static final int MOST_CYCLES = 30_000;

    /** Enough for a start-up and a frame of 320 x 240 dots, with three bytes for each. */
    static final int MOST_IN_COLOUR = MOST_CYCLES + 3 * 320 * 240;

    /** This far into a run of data, a byte is no parameter, and begins a dot in each format of two or three bytes. */
    private static final int TINTED_BYTE = 258;

    /** These bits of that byte are red or blue, and never green. */
    private static final int TINT = 0x18;

    private final int mostCycles;

    private long[] times = new long[1024];
    private int[] cycles = new int[1024];
    private int size;
    private boolean cameInNibbles;
    private Optional<String> misframing = Optional.empty();
    private Supplier<DecodedTraffic> longer = () -> this;

    DecodedTraffic(int mostCycles) {
        this.mostCycles = mostCycles;
    }

    /** Reads the start of a trace. */
    public static DecodedTraffic of(CycleCapture trace) {
        DecodedTraffic traffic = new DecodedTraffic(MOST_IN_COLOUR);
        int[] selected = {1};
        trace.read(batch -> {
            for (int index = 0; index < batch.size(); index++) {
                int cycle = batch.cycle(index);
                if (Cycle.kind(cycle) == Cycle.SELECT) {
                    selected[0] = Cycle.selects(cycle);
                } else if (Cycle.kind(cycle) != Cycle.SCREENSHOT) {
                    boolean inherits = Cycle.isAccess(cycle) && Cycle.selects(cycle) == Cycle.CURRENT_SELECTS;
                    traffic.add(batch.time(index), cycle | (inherits ? Cycle.of(0, selected[0], 0) : 0));
                }
            }
            return !traffic.isFull();
        });
        DecodedTraffic start = new DecodedTraffic(MOST_CYCLES);
        start.size = Math.min(traffic.size, MOST_CYCLES);
        start.times = traffic.times;
        start.cycles = traffic.cycles;
        return start.continuedBy(() -> traffic);
    }

    /** Says where more of the same input is to be had, and returns this traffic. */
    DecodedTraffic continuedBy(Supplier<DecodedTraffic> more) {
        longer = more;
        return this;
    }

    /**
     * Returns enough of the input for a frame in colour. One dot of each long run is tinted, since a screen that is
     * only cleared to black or white would not show in which order the driver sends red and blue.
     */
    DecodedTraffic inColour() {
        DecodedTraffic whole = longer.get();
        DecodedTraffic tinted = new DecodedTraffic(whole.mostCycles);
        tinted.times = whole.times;
        tinted.cycles = Arrays.copyOf(whole.cycles, whole.size);
        tinted.size = whole.size;
        int run = 0;
        for (int index = 0; index < tinted.size; index++) {
            int kind = Cycle.kind(tinted.cycles[index]);
            if (kind == Cycle.COMMAND) {
                run = 0;
            } else if (kind == Cycle.WRITE && run++ == TINTED_BYTE) {
                tinted.cycles[index] ^= TINT;
            }
        }
        return tinted;
    }

    void misframed(String message) {
        misframing = Optional.of(message);
    }

    /** Returns what the decoder holds against the length of the transfers, with no full stop. */
    public Optional<String> misframing() {
        return misframing;
    }

    void add(long time, int cycle) {
        if (isFull()) {
            return;
        }
        if (size == times.length) {
            times = Arrays.copyOf(times, 2 * size);
            cycles = Arrays.copyOf(cycles, 2 * size);
        }
        times[size] = time;
        cycles[size++] = cycle;
    }

    /**
     * Returns the traffic with its nibbles joined into bytes. Which command selects four bits depends on the order of
     * the lines, so the pairs are told by A0 and RW instead. The odd nibble of a run is taken to be the first, as in a
     * start-up or a capture that begins late, unless the capture ends in that run.
     */
    public DecodedTraffic withNibblesJoined() {
        DecodedTraffic joined = new DecodedTraffic(mostCycles);
        for (int from = 0; from < size; ) {
            if (!Cycle.isAccess(cycles[from]) || (cycles[from] & Cycle.NIBBLE) == 0) {
                joined.add(times[from], cycles[from]);
                from++;
                continue;
            }
            int to = from + 1;
            while (to < size && (cycles[to] ^ cycles[from]) >>> Byte.SIZE == 0) {
                to++;
            }
            for (int high = from + (to == size ? 0 : (to - from) % 2); high + 1 < to; high += 2) {
                joined.add(
                        times[high + 1], (cycles[high] & ~(Cycle.NIBBLE | 0x0F)) | Cycle.value(cycles[high + 1]) >> 4);
            }
            joined.cameInNibbles = true;
            from = to;
        }
        return joined.cameInNibbles ? joined : this;
    }

    /** Returns the traffic without the accesses that come while the reset pin is away from its idle level. */
    DecodedTraffic outsideReset(boolean idlesHigh) {
        DecodedTraffic taken = new DecodedTraffic(mostCycles);
        taken.cameInNibbles = cameInNibbles;
        boolean held = false;
        for (int index = 0; index < size; index++) {
            int kind = Cycle.kind(cycles[index]);
            if (kind == Cycle.RESET_LEVEL || kind == Cycle.RESET_EDGE) {
                held = (Cycle.value(cycles[index]) != 0) != idlesHigh;
            }
            if (!held || !Cycle.isAccess(cycles[index])) {
                taken.add(times[index], cycles[index]);
            }
        }
        return taken;
    }

    /** Counts the cycles of raw I2C transfers. */
    public long transferCycles() {
        return Arrays.stream(cycles, 0, size)
                .filter(cycle -> Cycle.kind(cycle) == Cycle.I2C)
                .count();
    }

    public DecodedTraffic withoutTransfers() {
        DecodedTraffic rest = new DecodedTraffic(mostCycles);
        for (int index = 0; index < size; index++) {
            if (Cycle.kind(cycles[index]) != Cycle.I2C) {
                rest.add(times[index], cycles[index]);
            }
        }
        return rest;
    }

    public void addTransfersTo(I2cEdges edges) {
        for (int index = 0; index < size; index++) {
            if (Cycle.kind(cycles[index]) == Cycle.I2C) {
                edges.add(times[index], cycles[index]);
            }
        }
    }

    /** Tells whether its bytes came on four lines, so that each line carries two of their bits. */
    public boolean cameInNibbles() {
        return cameInNibbles;
    }

    /** Tells whether it may have left out later cycles. */
    public boolean isFull() {
        return size == mostCycles;
    }

    /** Returns the cycles that move a byte. */
    public int[] accesses() {
        return Arrays.stream(cycles, 0, size).filter(Cycle::isAccess).toArray();
    }

    public long[] accessTimes() {
        return IntStream.range(0, size)
                .filter(index -> Cycle.isAccess(cycles[index]))
                .mapToLong(index -> times[index])
                .toArray();
    }

    /** Returns the median time from one access to the next of the same chip, passing over status reads. */
    public long usualGap() {
        long[] last = new long[1 << Cycle.MAX_SELECTS];
        Arrays.fill(last, Long.MIN_VALUE);
        long[] gaps = new long[size];
        int count = 0;
        for (int index = 0; index < size; index++) {
            if (Cycle.isAccess(cycles[index]) && Cycle.kind(cycles[index]) != Cycle.STATUS) {
                int selects = Cycle.selects(cycles[index]);
                gaps[count++] = last[selects] == Long.MIN_VALUE ? Long.MAX_VALUE : times[index] - last[selects];
                last[selects] = times[index];
            }
        }
        Arrays.sort(gaps, 0, count);
        return count == 0 ? Long.MAX_VALUE : gaps[count / 2];
    }

    /** Returns what a display of one chip gets of it on a select, counted from 1. */
    public DecodedTraffic onSelect(int select) {
        DecodedTraffic own = new DecodedTraffic(mostCycles);
        for (int index = 0; index < size; index++) {
            int selects = Cycle.selects(cycles[index]);
            if (selects == 0 || (selects >> (select - 1) & 1) != 0) {
                own.add(times[index], cycles[index] ^ Cycle.of(0, selects == 0 ? 0 : selects ^ 1, 0));
            }
        }
        return own.continuedBy(() -> longer.get().onSelect(select));
    }

    /** Returns the highest select that it addresses. */
    public int selects() {
        int used = Arrays.stream(cycles, 0, size).reduce(0, (mask, cycle) -> mask | Cycle.selects(cycle));
        return Integer.SIZE - Integer.numberOfLeadingZeros(used);
    }

    /**
     * Returns the traffic as a session takes it, with its data lines reordered and perhaps its two selects exchanged.
     */
    CycleCapture replay(LineOrder order, boolean swapped) {
        return new CycleCapture() {
            @Override
            public String name() {
                return "the traffic";
            }

            @Override
            public void read(Predicate<CycleBatch> sink) {
                CycleBatch batch = new CycleBatch();
                for (int index = 0; index < size; index++) {
                    int cycle = cycles[index];
                    if (Cycle.isAccess(cycle)) {
                        int both = Cycle.of(0, 0b11, 0);
                        cycle ^= swapped && Integer.bitCount(cycle & both) == 1 ? both : 0;
                        cycle = (cycle & ~0xFF) | order.apply(Cycle.value(cycle));
                    }
                    batch.add(times[index] - Math.min(0, times[0]), cycle, 0);
                    if (batch.isFull() || index == size - 1) {
                        if (!sink.test(batch)) {
                            return;
                        }
                        batch.clear();
                    }
                }
            }

            @Override
            public void close() {}
        };
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DecodedTraffic that
                && cameInNibbles == that.cameInNibbles
                && misframing.equals(that.misframing)
                && mostCycles == that.mostCycles
                && Arrays.equals(cycles, 0, size, that.cycles, 0, that.size)
                && Arrays.equals(times, 0, size, that.times, 0, that.size);
    }

    @Override
    public int hashCode() {
        return size;
    }
}
