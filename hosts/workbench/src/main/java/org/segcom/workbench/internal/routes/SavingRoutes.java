package org.segcom.workbench.internal.routes;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Session;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.workspace.WorkbenchServices;
import org.segcom.workbench.internal.workspace.Workspace;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Files to save, made by the services that the command line uses. */
record SavingRoutes(WorkbenchServices services, Workspaces workspaces) {
    private static final String TEXT = "text/plain;charset=utf-8";

    private interface Content {
        void write(Session session, Exchange exchange, OutputStream out) throws IOException;
    }

    private interface TextContent {
        void write(Session session, Appendable out) throws IOException;
    }

    void addTo(Router router) {
        add(
                router,
                "picture.png",
                "image/png",
                (session, exchange, out) -> services.pictures().writePng(screen(session, exchange), out));
        add(
                router,
                "picture.pbm",
                "image/x-portable-bitmap",
                (session, exchange, out) ->
                        services.pictures().writePbm(screen(session, exchange).frame(), out));
        add(
                router,
                "picture.ppm",
                "image/x-portable-pixmap",
                (session, exchange, out) -> services.pictures().writePpm(screen(session, exchange), out));
        add(
                router,
                "traffic.trace",
                TEXT,
                text((session, out) -> session.history().writeTrace(out)));
        add(
                router,
                "report.txt",
                TEXT,
                text((session, out) -> services.reports().writeText(session.snapshot(), out)));
        add(
                router,
                "report.json",
                "application/json",
                text((session, out) -> services.reports().writeJson(session.snapshot(), Optional.empty(), out)));
    }

    private void add(Router router, String file, String type, Content content) {
        router.add("GET", "/api/sessions/*/" + file, exchange -> {
            Workspace workspace = workspaces.use(exchange.pathParameter());
            String stem = workspace.name().replaceFirst("(?<=.)\\.[^.]*$", "");
            content.write(workspace.requireMain().session(), exchange, exchange.download(stem + "-" + file, type));
        });
    }

    private static Content text(TextContent content) {
        return (session, exchange, out) -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
            content.write(session, writer);
            writer.flush();
        };
    }

    private static Screen screen(Session session, Exchange exchange) {
        return SessionPosition.of(session, exchange).snapshot().screen();
    }
}
