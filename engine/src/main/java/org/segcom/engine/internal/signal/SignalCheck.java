package org.segcom.engine.internal.signal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.segcom.api.Place;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.WiringCheck;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.diagnosis.Consequences;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.diagnosis.ScreenRules;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.timing.StrayPulse;
import org.segcom.engine.internal.timing.TimingRules;

/** Keeps the first edges of one connection. If the traffic goes wrong, it looks there for a fault that explains it. */
public final class SignalCheck {
    /** Enough for a start-up and two thousand bytes on any bus. */
    private static final int MOST_BATCHES = 16;

    /** Pins that wake up make a strobe or two. */
    private static final int STRAYS = 4;

    private final Provider<Transport> transport;
    private final Link link;
    private final PinConnection connection;
    private final MapSuggestions suggestions;
    private final List<EdgeBatch> held = new ArrayList<>();
    private EdgeBatch open = new EdgeBatch();
    private int edges;
    private int levels;
    private int unknown = -1;

    /** The steps that the machine had made when the room ran out, or -1. */
    private long stepsWhenFull = -1;

    private int edgesChecked;
    private Optional<WiringCheck.Correction> correction = Optional.empty();

    public SignalCheck(Provider<Transport> transport, Link link, PinConnection connection, MapSuggestions suggestions) {

        this.transport = transport;
        this.link = link;
        this.connection = connection;
        this.suggestions = suggestions;
        held.add(open);
    }

    /** Keeps the changes of the bus's pins while there is room. */
    public void hold(EdgeBatch batch, LongSupplier steps) {
        int pins = link.connected();
        for (int index = 0; index < batch.size() && stepsWhenFull < 0; index++) {
            if ((batch.levels(index) & pins) == levels && (batch.unknown(index) & pins) == unknown) {
                continue;
            }
            levels = batch.levels(index) & pins;
            unknown = batch.unknown(index) & pins;
            open.add(batch.time(index), levels, unknown);
            edges++;
            if (open.isFull() && held.size() == MOST_BATCHES) {
                stepsWhenFull = steps.getAsLong();
            } else if (open.isFull()) {
                open = new EdgeBatch();
                held.add(open);
            }
        }
    }

    /** Returns the one fault of the capture or the wiring that best explains some findings, if there is any. */
    public List<Finding> causesOf(
            List<Finding> findings, Machine machine, Optional<StrayPulse> stray, Optional<WiringCheck> wiringCheck) {
        List<Rule> symptoms = findings.stream()
                .filter(finding -> finding.rule().weight() >= Rule.SUSPECT
                        && !finding.rule().id().equals(ScreenRules.UNWRITTEN.id())
                        && !finding.rule().oftenBroken())
                .filter(finding -> Consequences.dependsOnBytes(finding)
                        || (finding.timing().isEmpty() && finding.rule().weight() == Rule.ROOT_CAUSE))
                .map(Finding::rule)
                .toList();
        // A driver for a related chip sends one command that this one lacks, and is none the worse for it.
        // On a character display nearly every byte is a command, so one symptom is all that a fault may give.
        boolean troubled = symptoms.size() > (machine.config().moduleInterface().characters() ? 0 : 1)
                || symptoms.stream().anyMatch(rule -> rule.weight() > Rule.SUSPECT);
        boolean garbled = symptoms.size() > 2 || symptoms.stream().anyMatch(rule -> rule.weight() >= Rule.CAUSE + 10);
        // Edges that were all for another device say nothing about this one.
        boolean telling = stepsWhenFull < 0 || stepsWhenFull > STRAYS || machine.step() <= STRAYS;
        return wiringCheck
                .filter(check -> troubled && telling && connection.findings().isEmpty())
                .flatMap(check -> miswiring(check, machine.config()))
                // The other edge of the clock may miss a stray pulse, but it is the pulse that is at fault.
                .filter(found -> !found.rule().id().equals(SignalRules.CLOCK_PHASE.id())
                        || stray.filter(pulse -> TimingRules.isOfClock(pulse.interval()))
                                .isEmpty())
                .or(() -> undersampling(garbled))
                .or(() -> stray.map(pulse -> describe(pulse, findings)))
                .stream()
                .toList();
    }

    /** Says that the machine is of other models now, on which the wiring must be tried again. */
    public void forgetCorrection() {
        edgesChecked = 0;
    }

    private Optional<Finding> miswiring(WiringCheck check, MachineConfig config) {
        if (edges > edgesChecked) {
            edgesChecked = edges;
            correction = transport.call(bus -> check.check(new WiringCheck.Traffic(
                    config.moduleInterface().chip(),
                    bus,
                    link,
                    connection.wiring(),
                    held,
                    cycles -> replay(cycles, config))));
        }
        return correction.map(
                found -> suggestions.add(Finding.of(SignalRules.of(found), found.message(), start()), found.map()));
    }

    private static Snapshot replay(CycleCapture cycles, MachineConfig config) {
        Machine machine = new Machine(config);
        cycles.read(batch -> {
            for (int index = 0; index < batch.size(); index++) {
                long time = batch.time(index);
                if (machine.pairsNibbles() && Cycle.isAccess(batch.cycle(index))) {
                    machine.pair(batch.cycle(index), paired -> machine.apply(time, paired, 0));
                } else {
                    machine.apply(time, batch.cycle(index), 0);
                }
            }
            return true;
        });
        return Snapshots.take(machine, machine.beganLate(), InputFindings.NONE, List.of(), findings -> List.of());
    }

    private Optional<Finding> undersampling(boolean garbled) {
        return link.resolution().period() == 0
                ? Optional.empty()
                : transport
                        .call(Transport::wireFormat)
                        .flatMap(format -> new LostEdges(
                                        held,
                                        connection.pins(),
                                        format,
                                        link.resolution().period())
                                .find(garbled));
    }

    /** A clock that is one too many misframes its transfer. If none is, the short pulse may have been meant. */
    private static Finding describe(StrayPulse stray, List<Finding> findings) {
        boolean isClock = TimingRules.isOfClock(stray.interval());
        boolean isReset = stray.interval() == Interval.RESET_PULSE;
        String pulse = "pulse of " + Time.format(stray.width())
                + (isReset
                        ? " resets the chip"
                        : ", where the others last " + Time.format(stray.usual()) + " or more, ");
        boolean harms = !isClock
                || findings.stream()
                        .anyMatch(finding -> finding.rule().id().matches("bus-byte-cut-short|bus-a0-mid-byte")
                                && finding.place().time() >= stray.place().time());
        if (!harms) {
            return new Finding(
                    SignalRules.STRAY_PULSE.graded(Severity.INFO, Rule.SUSPECT),
                    "A clock " + pulse + "is taken as a bit; it may be a stray one",
                    stray.count(),
                    stray.place(),
                    Optional.empty());
        }
        String message = isReset
                ? "A stray " + pulse
                : isClock
                        ? "A stray clock " + pulse + "is taken as a bit, and shifts those after it"
                        : "A stray strobe " + pulse + "is taken as an access";
        return new Finding(SignalRules.STRAY_PULSE, message, stray.count(), stray.place(), Optional.empty());
    }

    private Place start() {
        return new Place(held.get(0).time(0), 0, 0);
    }
}
