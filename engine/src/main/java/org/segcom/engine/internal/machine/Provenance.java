package org.segcom.engine.internal.machine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.finding.Rule;

/** Remembers, for one chip, which step did what: the last write to each cell, and the places that findings refer to. */
public final class Provenance {
    private static final int FIELDS = 3;
    private static final long NEVER = -1;

    /** In cells. Copies share a page until one of them writes it, so that a large RAM costs only what is in use. */
    private static final int PAGE = 1024;

    private static final long[] NEVER_WRITTEN =
            LongStream.generate(() -> NEVER).limit(PAGE * FIELDS).toArray();

    private final int cells;

    /** The step, time and line of each cell's last write, side by side so that a write touches one cache line. */
    private final long[][] pages;

    private final boolean[] isOwn;

    private final Map<String, Place> marks;
    private @Nullable Place switchedOn;
    private boolean on;
    private boolean everSwitched;
    private boolean lostData;

    Provenance(int cells) {
        this.cells = cells;
        pages = new long[(cells + PAGE - 1) / PAGE][];
        Arrays.fill(pages, NEVER_WRITTEN);
        isOwn = new boolean[pages.length];
        marks = new HashMap<>();
    }

    private Provenance(Provenance other) {
        cells = other.cells;
        pages = other.pages.clone();
        isOwn = new boolean[pages.length];
        Arrays.fill(other.isOwn, false);
        marks = new HashMap<>(other.marks);
        switchedOn = other.switchedOn;
        on = other.on;
        everSwitched = other.everSwitched;
        lostData = other.lostData;
    }

    public Provenance copy() {
        return new Provenance(this);
    }

    int cells() {
        return cells;
    }

    void loseData() {
        lostData = true;
    }

    void stored(int cell, MachineState state) {
        long[] writes = pageToWrite(cell);
        int at = offset(cell);
        state.overwrittenStep = writes[at];
        writes[at] = state.step;
        writes[at + 1] = state.time;
        writes[at + 2] = state.line;
    }

    /** Notes data writes that each reached a cell, from the present step on. */
    void storedRun(
            int firstCell, int stride, CycleBatch cycles, int from, int count, int cyclesEach, MachineState state) {
        for (int index = 0; index < count; index++) {
            int cell = firstCell + index * stride;
            long[] writes = pageToWrite(cell);
            int at = offset(cell);
            int last = (index + 1) * cyclesEach - 1;
            writes[at] = state.step + last;
            writes[at + 1] = cycles.time(from + last);
            writes[at + 2] = cycles.line(from + last);
        }
    }

    void rotated(int firstCell, int count, int distance) {
        long[] before = new long[count * FIELDS];
        for (int index = 0; index < count; index++) {
            int from = firstCell + index;
            System.arraycopy(pages[from / PAGE], offset(from), before, index * FIELDS, FIELDS);
        }
        for (int index = 0; index < count; index++) {
            int to = firstCell + Math.floorMod(index + distance, count);
            System.arraycopy(before, index * FIELDS, pageToWrite(to), offset(to), FIELDS);
        }
    }

    private long[] pageToWrite(int cell) {
        int page = Objects.checkIndex(cell, cells) / PAGE;
        if (!isOwn[page]) {
            pages[page] = pages[page].clone();
            isOwn[page] = true;
        }
        return pages[page];
    }

    private static int offset(int cell) {
        return (cell & (PAGE - 1)) * FIELDS;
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
        long[] writes = pages[cell / PAGE];
        int at = offset(cell);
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
        return lostData;
    }
}
