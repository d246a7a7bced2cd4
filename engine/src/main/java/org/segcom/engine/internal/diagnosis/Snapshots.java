package org.segcom.engine.internal.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.segcom.api.Place;
import org.segcom.api.bus.Resolution;
import org.segcom.api.controller.Conditions;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.ChipView;
import org.segcom.api.session.Margin;
import org.segcom.api.session.Screenshot;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;
import org.segcom.api.session.Wiring;
import org.segcom.engine.internal.machine.AccessRules;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;

/** Takes snapshots of a machine. */
public final class Snapshots {

    private Snapshots() {}

    /**
     * Takes a snapshot.
     *
     * @param causes given all other findings, returns what in the capture or its wiring explains them
     */
    public static Snapshot take(
            Machine running,
            boolean beganLate,
            InputFindings inputFindings,
            List<Screenshot> screenshots,
            UnaryOperator<List<Finding>> causes) {
        DrivenGlass glass = new DrivenGlass(running, beganLate);
        ModuleSnapshot snapshot = ModuleSnapshot.of(glass);
        ModuleCheck check = ModuleCheck.of(glass.machine(), snapshot, beganLate);
        List<Finding> events = running.findings().stream()
                .map(finding -> beganLate ? excused(finding) : finding)
                .toList();
        List<Finding> onBus = new ArrayList<>(Overclocking.ranked(inputFindings.findings(), running));
        onBus.addAll(causes.apply(
                Stream.of(onBus, events, check.findings()).flatMap(List::stream).toList()));
        List<Finding> findings = new Consequences(onBus, events, check.findings()).folded();
        Optional<PinConnection> pins = running.connection().filter(connection -> !connection.fromTrace());
        return new EngineSnapshot(
                snapshot,
                running.config().optionsOn(running.bus()),
                running.bus(),
                pins.map(PinConnection::wiring),
                pins.map(PinConnection::resolution),
                running.config().conditions(),
                running.place(),
                screenshots,
                findings,
                inputFindings.margins(),
                inputFindings
                        .and(List.of(), running.assumptions())
                        .and(List.of(), check.assumptions())
                        .assumptions(),
                running.failedReads());
    }

    /** Returns a snapshot of {@link #take} with further findings, each before the first that weighs less. */
    public static Snapshot adding(Snapshot taken, List<Finding> more) {
        if (more.isEmpty() || !(taken instanceof EngineSnapshot was)) {
            return taken;
        }
        List<Finding> findings = new ArrayList<>(was.findings());
        for (Finding finding : more) {
            findings.add(
                    (int) findings.stream()
                            .takeWhile(other ->
                                    other.rule().weight() >= finding.rule().weight())
                            .count(),
                    finding);
        }
        return new EngineSnapshot(
                was.snapshot(),
                was.options(),
                was.bus(),
                was.wiring(),
                was.resolution(),
                was.conditions(),
                was.place(),
                was.screenshots(),
                List.copyOf(findings),
                was.margins(),
                was.assumptions(),
                was.failedReads());
    }

    /** The model cannot know what a read gives when it has missed the initialisation. */
    private static Finding excused(Finding finding) {
        return finding.rule().equals(AccessRules.READ_DIFFERS)
                ? new Finding(
                        finding.rule().graded(Severity.INFO, Rule.REMARK),
                        finding.message(),
                        finding.count(),
                        finding.place(),
                        finding.timing())
                : finding;
    }

    private record EngineSnapshot(
            ModuleSnapshot snapshot,
            SessionOptions options,
            Optional<String> bus,
            Optional<Wiring> wiring,
            Optional<Resolution> resolution,
            Conditions conditions,
            Place place,
            List<Screenshot> screenshots,
            List<Finding> findings,
            List<Margin> margins,
            List<String> assumptions,
            long failedReads)
            implements Snapshot {

        @Override
        public LcdModule module() {
            return snapshot.module();
        }

        @Override
        public Screen screen() {
            return snapshot.screen();
        }

        @Override
        public List<ChipView> chips() {
            return snapshot.chips();
        }

        @Override
        public Why why(int x, int y) {
            return DotExplainer.explain(snapshot, x, y);
        }

        @Override
        public String toString() {
            return module().id() + " at " + place;
        }
    }
}
