package org.segcom.engine.internal.machine;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.bus.StatusDuringWrites;
import org.segcom.api.finding.Rule;

/** The state that a machine keeps for the module as a whole. The rest is in its chip slots and their models. */
final class MachineState implements Cloneable {
    long time;
    long line;
    long step;

    /** The cycle that is being applied. */
    int cycle;

    int addressed;

    long failedReads;

    /** The step that had last written the cell which the latest write replaced, or -1. */
    long overwrittenStep = -1;

    /** The step with which the present frame began, and the first that wrote a cell of that frame again. */
    long frameBegan;

    long rewrittenAt = Long.MAX_VALUE;

    int stores;
    int storedCell;

    @Nullable
    PinConnection connection;

    /** The bus in use, if it is known. */
    @Nullable
    BusProfile profile;

    /** The profile's option, looked up once because every written byte needs it. */
    @Nullable
    StatusDuringWrites statusDuringWrites;

    /** The bus is known, and has no 4-bit mode. */
    boolean hasWholeBytes;

    Beginning beginning = new Beginning();
    FindingLog findings = new FindingLog();
    NibblePairs nibbles = new NibblePairs();
    ProbedPins probes = new ProbedPins();

    /** What models have taken for granted. The list itself is never changed. */
    List<String> assumptions = List.of();

    void useBus(@Nullable BusProfile bus) {
        profile = bus;
        hasWholeBytes = bus != null && bus.option(FourBitMode.class).isEmpty();
        statusDuringWrites =
                bus == null ? null : bus.option(StatusDuringWrites.class).orElse(null);
    }

    void moveTo(long newTime, int newCycle, long newLine) {
        time = newTime;
        cycle = newCycle;
        line = newLine;
        if (step <= Beginning.STRAY_STEPS) {
            beginning.underWaySince = newTime;
        }
    }

    /** Tells whether the cycle came at a time that the firmware chose, and not at the pace of a trace. */
    boolean isTimed() {
        return (cycle & Outcome.FROM_PINS) != 0
                && connection != null
                && connection.resolution().timed();
    }

    Place place() {
        return new Place(time, line, step);
    }

    FindingLog.Entry report(Rule rule, int subject, Supplier<String> message) {
        return findings.entry(rule, subject, message, this::place).addFor(step);
    }

    /** Returns how much longer than measured an interval may really have been, at most. */
    long samplingSlack() {
        return connection == null || line > 0
                ? 0
                : Math.max(0, Math.round(connection.resolution().period()) - 1);
    }

    MachineState copy() {
        try {
            MachineState copy = (MachineState) super.clone();
            copy.beginning = beginning.copy();
            copy.findings = findings.copy();
            copy.nibbles = nibbles.copy();
            copy.probes = probes.copy();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
