package org.segcom.engine.internal.diagnosis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;
import org.segcom.api.session.Wiring;
import org.segcom.engine.internal.machine.AccessRules;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;

/** Takes snapshots of a machine. */
public final class Snapshots {
    static final String BEGAN_LATE = "The capture holds no reset and no display on/off command, so it may have begun"
            + " after initialisation: the display is assumed to be on, with every other register as after a reset."
            + " If this is all that the firmware sent, the screen would be blank.";

    private static final Comparator<Finding> LIKELIEST_FIRST = Comparator.<Finding>comparingInt(
                    finding -> -finding.rule().weight())
            .thenComparing(Finding::severity)
            .thenComparingLong(finding -> finding.place().time());

    private Snapshots() {}

    public static Snapshot take(Machine running, boolean beganLate, InputFindings inputFindings) {
        DrivenGlass glass = new DrivenGlass(running, beganLate);
        ModuleSnapshot snapshot = ModuleSnapshot.of(glass);
        ModuleCheck check = ModuleCheck.of(glass.machine(), snapshot, beganLate);
        List<Finding> findings = Stream.of(running.findings(), check.findings(), inputFindings.findings())
                .flatMap(List::stream)
                .map(finding -> beganLate ? excused(finding) : finding)
                .sorted(LIKELIEST_FIRST)
                .toList();
        return new EngineSnapshot(
                snapshot,
                running.bus(),
                running.connection().map(PinConnection::wiring),
                running.connection().map(PinConnection::resolution),
                running.config().conditions(),
                running.place(),
                findings,
                inputFindings.margins(),
                inputFindings
                        .and(List.of(), beganLate ? List.of(BEGAN_LATE) : List.of())
                        .and(List.of(), running.assumptions())
                        .and(List.of(), check.assumptions())
                        .assumptions(),
                running.failedReads());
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
            Optional<String> bus,
            Optional<Wiring> wiring,
            Optional<Resolution> resolution,
            Conditions conditions,
            Place place,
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
