package org.segcom.workbench.internal.routes;

import java.io.IOException;
import java.util.List;
import org.segcom.api.InputException;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.WorkspaceView;
import org.segcom.workbench.internal.workspace.CaptureWorkspace;
import org.segcom.workbench.internal.workspace.LiveWorkspace;
import org.segcom.workbench.internal.workspace.OptionsJson;
import org.segcom.workbench.internal.workspace.WorkbenchServices;
import org.segcom.workbench.internal.workspace.Workspace;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Follows and changes one session. */
record SessionRoutes(WorkbenchServices services, Workspaces workspaces) {
    private static final int LINES_LIMIT_MIB = 1;

    private record ReadsView(List<Integer> reads) {}

    void addTo(Router router) {
        router.add("GET", "/api/sessions/*", this::describe);
        router.add("DELETE", "/api/sessions/*", changing((workspace, exchange) -> workspaces.release(workspace)));
        router.add(
                "GET",
                "/api/sessions/*/progress",
                exchange -> exchange.answer(WorkspaceView.Progress.of(workspace(exchange))));
        router.add(
                "DELETE",
                "/api/sessions/*/job",
                changing((workspace, exchange) -> workspace.jobs().cancel()));
        router.add(
                "PUT",
                "/api/sessions/*/setup",
                changing((workspace, exchange) -> workspace.applyOptions(options(exchange))));
        router.add(
                "PUT",
                "/api/sessions/*/rival",
                changing((workspace, exchange) -> workspace.compareWith(options(exchange))));
        router.add("DELETE", "/api/sessions/*/rival", changing((workspace, exchange) -> workspace.stopComparing()));
        router.add("PUT", "/api/sessions/*/port", changing((workspace, exchange) -> listen(live(workspace), exchange)));
        router.add(
                "DELETE",
                "/api/sessions/*/port",
                changing((workspace, exchange) -> live(workspace).stopListening()));
        router.add("PUT", "/api/sessions/*/start", changing((workspace, exchange) -> showStart(workspace)));
        router.add("POST", "/api/sessions/*/lines", this::type);
    }

    private OptionsJson options(Exchange exchange) throws IOException {
        return OptionsJson.read(exchange, services);
    }

    static int port(Exchange exchange) {
        return (int) exchange.number("port", Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    private static void listen(LiveWorkspace live, Exchange exchange) {
        live.listen(exchange.has("port") ? port(exchange) : live.lastPort().orElse(0));
    }

    private static void showStart(Workspace workspace) {
        if (!(workspace instanceof CaptureWorkspace capture)) {
            throw new InputException("The session has no capture");
        }
        capture.showStart();
    }

    private interface Change {
        void apply(Workspace workspace, Exchange exchange) throws IOException;
    }

    private Router.Handler changing(Change change) {
        return exchange -> {
            change.apply(workspace(exchange), exchange);
            exchange.done();
        };
    }

    private void describe(Exchange exchange) throws IOException {
        Workspace workspace = workspace(exchange);
        workspace.refreshComparison();
        exchange.answer(WorkspaceView.of(workspace));
    }

    private void type(Exchange exchange) throws IOException {
        exchange.answer(new ReadsView(workspace(exchange).type(exchange.bodyText(LINES_LIMIT_MIB))));
    }

    private Workspace workspace(Exchange exchange) {
        return workspaces.use(exchange.pathParameter());
    }

    private static LiveWorkspace live(Workspace workspace) {
        if (workspace instanceof LiveWorkspace live) {
            return live;
        }
        throw new InputException("A session that shows a capture has no live port");
    }
}
