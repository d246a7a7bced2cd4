package org.segcom.engine.internal.machine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Probe;
import org.segcom.api.transport.Gauge;

/** What the probes on a module's supplies, clock and frame signal have shown. */
public final class ProbedPins implements Cloneable {
    private static final long NEVER = Gauge.NEVER;
    private static final int HIGH = 1;
    private static final int EDGE = 2;
    private static final int INDEX_SHIFT = 2;

    /** The one field that the hot path reads. */
    boolean supplyIsLow;

    private long supplyWentAt = NEVER;
    private long driveSupplyWentAt = NEVER;
    private boolean displayOn;
    private long switchedAt = NEVER;
    private ScanSignals scan = new ScanSignals();

    /** Returns the cycle that tells a machine of the level of a probe, given its place among the chip's. */
    public static int cycle(int index, boolean high, boolean isEdge) {
        return Cycle.of(Cycle.PROBE, 0, index << INDEX_SHIFT | (isEdge ? EDGE : 0) | (high ? HIGH : 0));
    }

    /** Returns the probe that such a cycle is about. */
    public static Probe probeOf(int cycle, ChipInfo chip) {
        int index = Cycle.value(cycle) >> INDEX_SHIFT;
        if (index >= chip.probes().size()) {
            throw new InputException("The " + chip.partNumber() + " has no probe " + (index + 1));
        }
        return chip.probes().get(index);
    }

    public static boolean isHigh(int cycle) {
        return (cycle & HIGH) != 0;
    }

    /** Follows such a cycle, and passes on what concerns the chips. */
    void apply(int cycle, ChipInfo chip, MachineState state, List<ChipSlot> slots) {
        Probe probe = probeOf(cycle, chip);
        boolean high = isHigh(cycle);
        boolean isEdge = (cycle & EDGE) != 0;
        switch (probe.role()) {
            case SUPPLY -> {
                supplyIsLow = !high;
                supplyWentAt = isEdge && !high ? supplyWent(probe, state) : NEVER;
                if (isEdge && high) {
                    slots.forEach(ChipSlot::powerOn);
                }
            }
            case DRIVE_SUPPLY -> driveSupplyWentAt = high ? NEVER : isEdge ? supplyWent(probe, state) : state.time;
            case CLOCK -> scan.clock(probe, high && isEdge, isEdge, onSince(), state);
            case FRAME -> scan.frame(probe, isEdge, onSince(), state);
            case INPUT ->
                slots.forEach(
                        slot -> slot.run(model -> model.pinChanged(probe.pin().name(), high)));
        }
    }

    private long supplyWent(Probe supply, MachineState state) {
        for (Limit limit : supply.limits()) {
            long waited = displayOn ? 0 : state.time - switchedAt;
            if (waited + state.samplingSlack() < limit.minimum()) {
                state.report(
                                ProbeRules.NOT_DISCHARGED.citing(limit.source()),
                                0,
                                () -> supply.pin().name() + " went "
                                        + (displayOn
                                                ? "while the display was on"
                                                : Time.format(waited) + " after the display was switched off")
                                        + ", but the LCD supply may take " + Time.format(limit.minimum())
                                        + " to discharge (" + limit.symbol() + ")")
                        .measured(limit, waited, state.time);
            }
        }
        return state.time;
    }

    /** Notes a display on/off command or a reset. */
    void switched(boolean on, MachineState state) {
        if (on != displayOn) {
            scan.checkRest(onSince(), state.time, state::report);
            displayOn = on;
            switchedAt = state.time;
        }
    }

    /** Tells whether the outputs have their supplies and their clock at a time. */
    public boolean canDrive(long time) {
        return supplyWentAt == NEVER && driveSupplyWentAt == NEVER && !scan.hasStopped(time);
    }

    /** Returns the clock of the scan, if it has stopped by a time. */
    public Optional<Probe> stoppedClock(ChipInfo chip, long time) {
        return scan.hasStopped(time) ? Optional.of(probe(chip, Probe.Role.CLOCK)) : Optional.empty();
    }

    /** Returns the frame rate in hertz, if the frame signal has shown it. */
    public OptionalDouble frameRate() {
        return scan.frameRate();
    }

    OptionalDouble clock() {
        return scan.clockRate();
    }

    /** Reports what is wrong at the end of the traffic, and changes nothing. */
    public void review(ChipInfo chip, Place end, boolean beganLate, FindingLog log) {
        long since = beganLate ? NEVER : onSince();
        scan.checkRest(since, end.time(), (rule, subject, message) -> log.add(rule, subject, message.get(), end));
        long went = supplyWentAt != NEVER ? supplyWentAt : driveSupplyWentAt;
        if (went != NEVER) {
            Probe supply = probe(chip, supplyWentAt != NEVER ? Probe.Role.SUPPLY : Probe.Role.DRIVE_SUPPLY);
            log.add(
                    ProbeRules.SUPPLY_OFF,
                    0,
                    "The screen is blank: " + supply.pin().name() + " is low from here on",
                    new Place(went, 0, end.step()));
        }
    }

    private long onSince() {
        return displayOn ? switchedAt : Long.MAX_VALUE;
    }

    private static Probe probe(ChipInfo chip, Probe.Role role) {
        for (int index = 0; index < chip.probes().size(); index++) {
            if (chip.probes().get(index).role() == role) {
                return chip.probes().get(index);
            }
        }
        throw new InputException("The " + chip.partNumber() + " has no probe for its " + role);
    }

    ProbedPins copy() {
        try {
            ProbedPins copy = (ProbedPins) super.clone();
            copy.scan = scan.copy();
            return copy;
        } catch (CloneNotSupportedException impossible) {
            throw new AssertionError(impossible);
        }
    }
}
