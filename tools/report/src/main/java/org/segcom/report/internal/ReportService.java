package org.segcom.report.internal;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Why;
import org.segcom.api.tool.Reports;

/** Writes each kind of report. Each has its own class, so that Gson is loaded only for JSON. */
@Component
public final class ReportService implements Reports {
    @Override
    public void writeJson(Snapshot snapshot, Optional<Why> why, Appendable out) throws IOException {
        out.append(JsonReport.of(snapshot, why));
    }

    @Override
    public void writeText(Snapshot snapshot, Appendable out) throws IOException {
        out.append(TextReport.of(snapshot.assumptions(), snapshot.findings(), snapshot.margins()));
    }

    @Override
    public void writeDriveVcd(Snapshot snapshot, List<String> lines, Appendable out) throws IOException {
        out.append(DriveVcd.of(new DriveWaves(snapshot.module(), snapshot.chips()), lines));
    }
}
