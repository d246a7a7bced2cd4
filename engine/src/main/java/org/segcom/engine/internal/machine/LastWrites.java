package org.segcom.engine.internal.machine;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.segcom.api.Place;
import org.segcom.api.bus.CycleBatch;

/** The place of the last write to each cell of a chip. A copy shares them until either side writes. */
final class LastWrites {
    private static final int FIELDS = 3;

    private final int cells;

    /**
     * For each cell, side by side so that a write touches one cache line: its step plus one, its time and its line. It
     * reaches only as far as cells have been written, since programs use little of some large RAMs.
     */
    private long[] places;

    /** The cells below this can be written in place. */
    private int writable;

    LastWrites(int cells) {
        this(cells, new long[0]);
    }

    private LastWrites(int cells, long[] places) {
        this.cells = cells;
        this.places = places;
    }

    LastWrites copy() {
        writable = 0;
        return new LastWrites(cells, places);
    }

    int cells() {
        return cells;
    }

    Optional<Place> of(int cell) {
        int at = cell * FIELDS;
        return at >= places.length || places[at] == 0
                ? Optional.empty()
                : Optional.of(new Place(places[at + 1], places[at + 2], places[at] - 1));
    }

    void stored(int cell, MachineState state) {
        makeWritable(cell);
        int at = cell * FIELDS;
        state.overwrittenStep = places[at] - 1;
        if (state.overwrittenStep >= state.frameBegan) {
            state.rewrittenAt = Math.min(state.rewrittenAt, state.step);
        }
        places[at] = state.step + 1;
        places[at + 1] = state.time;
        places[at + 2] = state.line;
    }

    /** Notes data writes from the present step on, of which the last of each few reached a cell. */
    void storedRun(
            int firstCell, int stride, CycleBatch cycles, int from, int count, int cyclesEach, MachineState state) {
        if (count == 0) {
            return;
        }
        makeWritable(Math.max(firstCell, firstCell + (count - 1) * stride));
        long[] written = places;
        long stepBeforeBatch = state.step - from;
        long frameBegan = state.rewrittenAt < state.step ? Long.MAX_VALUE : state.frameBegan;
        int at = firstCell * FIELDS;
        for (int index = 0, last = from + cyclesEach - 1; index < count; index++, last += cyclesEach) {
            if (written[at] > frameBegan) {
                state.rewrittenAt = Math.min(state.rewrittenAt, stepBeforeBatch + last);
                frameBegan = Long.MAX_VALUE;
            }
            written[at] = stepBeforeBatch + last + 1;
            written[at + 1] = cycles.time(last);
            written[at + 2] = cycles.line(last);
            at += stride * FIELDS;
        }
    }

    void rotated(int firstCell, int count, int distance) {
        makeWritable(firstCell + count - 1);
        long[] before = Arrays.copyOfRange(places, firstCell * FIELDS, (firstCell + count) * FIELDS);
        for (int index = 0; index < count; index++) {
            int to = firstCell + Math.floorMod(index + distance, count);
            System.arraycopy(before, index * FIELDS, places, to * FIELDS, FIELDS);
        }
    }

    void pack(PackedCells out) {
        int count = places.length / FIELDS;
        out.put(count);
        for (int field = 0; field < FIELDS; field++) {
            int offset = field;
            out.putSeries(count, cell -> places[cell * FIELDS + offset]);
        }
    }

    static LastWrites unpack(int cells, PackedCells in) {
        int count = (int) in.get();
        long[] places = new long[count * FIELDS];
        for (int field = 0; field < FIELDS; field++) {
            int offset = field;
            in.getSeries(count, (cell, number) -> places[cell * FIELDS + offset] = number);
        }
        return new LastWrites(cells, places);
    }

    private void makeWritable(int cell) {
        if (cell >= writable) {
            int needed = Objects.checkIndex(cell, cells) + 1;
            int held = places.length / FIELDS;
            writable = needed <= held ? held : Math.min(cells, 4 * needed + 256);
            places = Arrays.copyOf(places, writable * FIELDS);
        }
    }
}
