package org.segcom.engine.internal.machine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.finding.Rule;

/** Remembers, for one chip, which step did what: the last write to each cell, and the places that findings refer to. */
public final class Provenance {
    final LastWrites writes;

    private final Map<String, Place> marks = new HashMap<>();
    private @Nullable Place switchedOn;
    private boolean on;
    private boolean everSwitched;
    private boolean lostData;

    Provenance(int cells) {
        this(new LastWrites(cells));
    }

    private Provenance(LastWrites writes) {
        this.writes = writes;
    }

    public Provenance copy() {
        return with(writes.copy());
    }

    /** Returns a copy with other writes. */
    Provenance with(LastWrites otherWrites) {
        Provenance copy = new Provenance(otherWrites);
        copy.marks.putAll(marks);
        copy.switchedOn = switchedOn;
        copy.on = on;
        copy.everSwitched = everSwitched;
        copy.lostData = lostData;
        return copy;
    }

    Provenance withoutWrites() {
        return with(new LastWrites(cells()));
    }

    int cells() {
        return writes.cells();
    }

    void loseData() {
        lostData = true;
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
        return writes.of(cell);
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
