package org.segcom.workbench.internal.routes;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Snapshot;
import org.segcom.hostkit.OptionTexts;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.workspace.CaptureWorkspace;
import org.segcom.workbench.internal.workspace.TrafficOrigin;
import org.segcom.workbench.internal.workspace.WorkbenchServices;
import org.segcom.workbench.internal.workspace.Workspace;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Files to save, made by the services that the command line uses. */
record SavingRoutes(WorkbenchServices services, Workspaces workspaces) {
    private static final String TEXT = "text/plain;charset=utf-8";

    private static final String TRACE = "traffic.trace";

    private interface Content {
        void write(Workspace workspace, Session session, Exchange exchange, OutputStream out) throws IOException;
    }

    private interface TextContent {
        void write(Session session, Workspace workspace, Appendable out) throws IOException;
    }

    void addTo(Router router) {
        add(
                router,
                "picture.png",
                "image/png",
                (workspace, session, exchange, out) -> services.pictures().writePng(screen(session, exchange), out));
        add(
                router,
                "picture.pbm",
                "image/x-portable-bitmap",
                (workspace, session, exchange, out) ->
                        services.pictures().writePbm(screen(session, exchange).frame(), out));
        add(
                router,
                "picture.ppm",
                "image/x-portable-pixmap",
                (workspace, session, exchange, out) -> services.pictures().writePpm(screen(session, exchange), out));
        add(
                router,
                TRACE,
                TEXT,
                text((session, workspace, out) -> session.history().writeTrace(out)));
        add(router, "report.txt", TEXT, text(this::writeText));
        add(router, "report.json", "application/json", text(this::writeJson));
    }

    private void add(Router router, String file, String type, Content content) {
        router.add("GET", "/api/sessions/*/" + file, exchange -> {
            Workspace workspace = workspaces.use(exchange.pathParameter());
            content.write(
                    workspace,
                    workspace.requireMain().session(),
                    exchange,
                    exchange.download(savedName(workspace, file), type));
        });
    }

    private static Content text(TextContent content) {
        return (workspace, session, exchange, out) -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.write(session, workspace, writer);
            writer.flush();
        };
    }

    private void writeText(Session session, Workspace workspace, Appendable out) throws IOException {
        Snapshot end = session.snapshot();
        out.append("Set-up: " + SafeText.line(OptionTexts.flags(OptionTexts.of(end.options()))) + "\n");
        out.append("To repeat it: " + SafeText.line(command(workspace, end.options())) + "\n\n");
        services.reports().writeText(end, out);
    }

    private void writeJson(Session session, Workspace workspace, Appendable out) throws IOException {
        Snapshot end = session.snapshot();
        services.reports()
                .writeJson(end, Optional.empty(), Map.of(), Optional.of(command(workspace, end.options())), out);
    }

    /** Only the saved trace has what was typed or received, and the files that an opened trace may have held. */
    private static String command(Workspace workspace, SessionOptions options) {
        boolean needsFiles =
                options.customModule().isPresent() || !options.files().isEmpty();
        boolean fileIsEnough = workspace instanceof CaptureWorkspace capture
                && workspace.origin() != TrafficOrigin.ONLY_HERE
                && !(needsFiles && capture.channels().isEmpty());
        return "segcom "
                + (fileIsEnough
                        ? OptionTexts.replay(workspace.name(), OptionTexts.of(options))
                        : OptionTexts.replay(savedName(workspace, TRACE), Map.of()));
    }

    static String savedName(Workspace workspace, String file) {
        return workspace.name().replaceFirst("(?<=.)\\.[^.]*$", "") + "-" + file;
    }

    private static Screen screen(Session session, Exchange exchange) {
        return SessionPosition.of(session, exchange).snapshot().screen();
    }
}
