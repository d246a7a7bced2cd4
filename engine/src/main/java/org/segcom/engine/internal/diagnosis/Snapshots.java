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
import org.segcom.engine.internal.machine.BusRules;
import org.segcom.engine.internal.machine.Connection;
import org.segcom.engine.internal.machine.Machine;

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

    public static Snapshot take(Machine running, boolean beganLate, PinEvidence evidence) {
        Display display = new Display(running, beganLate);
        Scene scene = Scene.of(display);
        List<Finding> findings = Stream.of(
                        running.findings(),
                        ModuleCheck.findings(display.machine(), scene, beganLate),
                        evidence.findings())
                .flatMap(List::stream)
                .map(finding -> beganLate ? excused(finding) : finding)
                .sorted(LIKELIEST_FIRST)
                .toList();
        return new Taken(
                scene,
                running.bus(),
                running.connection().map(Connection::wiring),
                running.connection().map(Connection::resolution),
                running.setup().conditions(),
                running.place(),
                findings,
                evidence.margins(),
                evidence.and(List.of(), beganLate ? List.of(BEGAN_LATE) : List.of())
                        .and(List.of(), running.assumptions())
                        .assumptions(),
                running.failedReads());
    }

    /** The model cannot know what a read gives when it has missed the initialisation. */
    private static Finding excused(Finding finding) {
        return finding.rule().equals(BusRules.READ_DIFFERS)
                ? new Finding(
                        finding.rule().graded(Severity.INFO, Rule.REMARK),
                        finding.message(),
                        finding.count(),
                        finding.place(),
                        finding.timing())
                : finding;
    }

    private record Taken(
            Scene scene,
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
            return scene.module();
        }

        @Override
        public Screen screen() {
            return scene.screen();
        }

        @Override
        public List<ChipView> chips() {
            return scene.chips();
        }

        @Override
        public Why why(int x, int y) {
            return DotExplainer.explain(scene, x, y);
        }

        @Override
        public String toString() {
            return module().id() + " at " + place;
        }
    }
}
