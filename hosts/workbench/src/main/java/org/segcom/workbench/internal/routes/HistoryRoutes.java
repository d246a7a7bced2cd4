package org.segcom.workbench.internal.routes;

import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Session;
import org.segcom.api.session.Why;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.StateView;
import org.segcom.workbench.internal.workspace.Workspace;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Looks into a session's past. Nothing here changes it, and the position is the client's to keep. */
record HistoryRoutes(Workspaces workspaces) {
    /** An explained dot; {@code position} is just after the write that set it. */
    private record DotView(
            int x,
            int y,
            boolean dark,
            String explanation,
            Why.@Nullable Cell cell,
            @Nullable Long position) {}

    void addTo(Router router) {
        router.add("GET", "/api/sessions/*/state", this::state);

        router.add("GET", "/api/sessions/*/why", this::why);
    }

    private void state(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.use(exchange.pathParameter());
        SessionPosition position = SessionPosition.of(workspace.requireMain().session(), exchange);
        Optional<Screen> comparison = workspace.comparison().map(configured -> position.screenOf(configured.session()));
        exchange.answer(StateView.of(position.snapshot(), position.length(), comparison));
    }

    private void why(Exchange exchange) throws IOException {
        int x = (int) exchange.number("x", Integer.MIN_VALUE, Integer.MAX_VALUE);
        int y = (int) exchange.number("y", Integer.MIN_VALUE, Integer.MAX_VALUE);
        Why why = SessionPosition.of(session(exchange), exchange).snapshot().why(x, y);
        Long position = why.write().map(write -> write.step() + 1).orElse(null);
        exchange.answer(
                new DotView(x, y, why.dark(), why.explanation(), why.cell().orElse(null), position));
    }

    private Session session(Exchange exchange) {
        return workspaces.use(exchange.pathParameter()).requireMain().session();
    }
}
