package org.segcom.engine.internal.machine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.finding.Rule;

/** Remembers, for one chip, which step did what: the last write to each cell, and the places that findings refer to. */
public final class Provenance {
    private static final int FIELDS = 3;
    private static final long NEVER = -1;

    /** The step, time and line of each cell's last write, side by side so that a write touches one cache line. */
    private final long[] writes;

    private final Map<String, Place> marks;
    private @Nullable Place switchedOn;
    private boolean on;
    private boolean everSwitched;
    private long writesToNoCell;

    Provenance(int cells) {
        writes = new long[cells * FIELDS];
        Arrays.fill(writes, NEVER);
        marks = new HashMap<>();
    }

    private Provenance(Provenance other) {
        writes = other.writes.clone();
        marks = new HashMap<>(other.marks);
        switchedOn = other.switchedOn;
        on = other.on;
        everSwitched = other.everSwitched;
        writesToNoCell = other.writesToNoCell;
    }

    public Provenance copy() {
        return new Provenance(this);
    }

    int cells() {
        return writes.length / FIELDS;
    }

    void countDataWrite() {
        writesToNoCell++;
    }

    void stored(int cell, MachineState state) {
        int at = cell * FIELDS;
        state.overwrittenStep = writes[at];
        writes[at] = state.step;
        writes[at + 1] = state.time;
        writes[at + 2] = state.line;
        writesToNoCell--;
    }

    /** Notes data writes that each reached a cell, from the present step on. */
    void storedRun(int firstCell, int stride, CycleBatch cycles, int from, int count, MachineState state) {
        for (int index = 0; index < count; index++) {
            int at = (firstCell + index * stride) * FIELDS;
            writes[at] = state.step + index;
            writes[at + 1] = cycles.time(from + index);
            writes[at + 2] = cycles.line(from + index);
        }
    }

    void rotated(int firstCell, int count, int distance) {
        long[] before = Arrays.copyOfRange(writes, firstCell * FIELDS, (firstCell + count) * FIELDS);
        for (int index = 0; index < count; index++) {
            int to = firstCell + Math.floorMod(index + distance, count);
            System.arraycopy(before, index * FIELDS, writes, to * FIELDS, FIELDS);
        }
    }

    void switched(boolean nowOn, MachineState state) {
        if (nowOn && !on) {
            switchedOn = state.place();
        }
        on = nowOn;
        everSwitched = true;
    }

    void mark(Rule rule, Place place) {
        marks.put(rule.id(), place);
    }

    public Optional<Place> lastWrite(int cell) {
        int at = cell * FIELDS;
        return writes[at] == NEVER
                ? Optional.empty()
                : Optional.of(new Place(writes[at + 1], writes[at + 2], writes[at]));
    }

    public Optional<Place> markOf(Rule rule) {
        return Optional.ofNullable(marks.get(rule.id()));
    }

    /** Returns the step that last switched the display on, even if it is off again. */
    public Optional<Place> switchedOn() {
        return Optional.ofNullable(switchedOn);
    }

    /** Tells whether a command or a reset has said whether the display is on. */
    public boolean wasSwitched() {
        return everSwitched;
    }

    /** Tells whether some data reached the chip but no cell. */
    public boolean lostData() {
        return writesToNoCell > 0;
    }
}
