package org.segcom.report.internal;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.segcom.api.finding.Finding;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Verdict;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;
import org.segcom.api.tool.Reports;
import org.segcom.api.tool.Setups;

/** Writes each kind of report. Each has its own class, so that Gson is loaded only for JSON. */
@Component
public final class ReportService implements Reports {
    /** By rule, what it means for a screen that has something on it. */
    private static final Map<String, String> UNREADABLE = Map.of(
            "contrast-too-low", "the contrast is too low to read: the screen looks blank",
            "contrast-too-high", "the contrast is too high to read: the screen looks dark",
            "all-lit", "every dot of the screen is on");

    @Reference(cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Setups setups;

    @Override
    public void writeJson(Snapshot snapshot, Optional<Why> why, Appendable out) throws IOException {
        writeJson(snapshot, why, Map.of(), out);
    }

    @Override
    public void writeJson(Snapshot snapshot, Optional<Why> why, Map<String, Verdict> verdicts, Appendable out)
            throws IOException {
        writeJson(snapshot, why, verdicts, Optional.empty(), out);
    }

    @Override
    public void writeJson(
            Snapshot snapshot,
            Optional<Why> why,
            Map<String, Verdict> verdicts,
            Optional<String> command,
            Appendable out)
            throws IOException {
        out.append(JsonReport.of(snapshot, setupOf(snapshot), command, why, verdicts));
    }

    @Override
    public void writeJsonLine(Snapshot snapshot, Appendable out) throws IOException {
        out.append(JsonReport.line(snapshot, setupOf(snapshot)));
    }

    @Override
    public void writeJsonLine(Screen screen, Appendable out) throws IOException {
        out.append(JsonReport.line(screen));
    }

    @Override
    public void writeText(Snapshot snapshot, Appendable out) throws IOException {
        writeText(snapshot, Set.of(), out);
    }

    @Override
    public void writeText(Snapshot snapshot, Set<String> allowed, Appendable out) throws IOException {
        out.append(TextReport.of(
                snapshot.assumptions(), snapshot.findings(), snapshot.margins(), allowed, screenProblem(snapshot)));
    }

    @Override
    public Optional<String> screenProblem(Snapshot snapshot) {
        Screen screen = snapshot.screen();
        if (screen.frame().darkDots() == 0 && screen.blinkFrame().darkDots() == 0) {
            return Optional.of("the screen is blank");
        }
        return snapshot.findings().stream()
                .flatMap(Finding::andConsequences)
                .flatMap(finding ->
                        Stream.ofNullable(UNREADABLE.get(finding.rule().id())))
                .findFirst();
    }

    @Override
    public void writeDriveVcd(Snapshot snapshot, List<String> lines, Appendable out) throws IOException {
        out.append(DriveVcd.of(new DriveWaves(snapshot.module(), snapshot.chips()), lines));
    }

    private Map<String, String> setupOf(Snapshot snapshot) {
        return Optional.ofNullable(setups)
                .map(service -> service.texts(snapshot.options()))
                .orElse(Map.of());
    }
}
