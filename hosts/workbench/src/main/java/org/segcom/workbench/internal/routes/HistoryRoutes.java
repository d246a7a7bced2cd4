package org.segcom.workbench.internal.routes;

import java.io.IOException;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.History;
import org.segcom.api.session.Session;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.DotView;
import org.segcom.workbench.internal.view.PositionMap;
import org.segcom.workbench.internal.view.StateView;
import org.segcom.workbench.internal.workspace.Workspace;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Looks into a session's past. Nothing here changes it, and the position is the client's to keep. */
record HistoryRoutes(Workspaces workspaces) {
    void addTo(Router router) {
        router.add("GET", "/api/sessions/*/state", this::state);

        router.add("GET", "/api/sessions/*/why", this::why);
    }

    private void state(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.use(exchange.pathParameter());
        SessionPosition position = SessionPosition.of(workspace.requireMain().session(), exchange);
        Optional<Screen> comparison = workspace
                .comparison()
                .map(configured -> position.in(configured.session()).snapshot().screen());
        exchange.answer(StateView.of(
                position.snapshot(), position.length(), position.until(), position.withinPause(), comparison));
    }

    private void why(Exchange exchange) throws IOException {
        int x = (int) exchange.number("x", Integer.MIN_VALUE, Integer.MAX_VALUE);
        int y = (int) exchange.number("y", Integer.MIN_VALUE, Integer.MAX_VALUE);
        Workspace workspace = workspaces.use(exchange.pathParameter());
        Session main = workspace.requireMain().session();
        SessionPosition position = SessionPosition.of(main, exchange);
        if (!exchange.has("rival")) {
            exchange.answer(explain(position, x, y, step -> step));
            return;
        }
        Session comparison = workspace.requireComparison().session();
        exchange.answer(
                explain(position.in(comparison), x, y, new PositionMap(main.history(), comparison.history())::inMain));
    }

    private static DotView explain(SessionPosition position, int x, int y, LongUnaryOperator inMain) {
        Session session = position.session();
        Optional<History> history =
                SessionPosition.isWaiting(session) ? Optional.empty() : Optional.of(session.history());
        return DotView.of(position.snapshot(), x, y, history, inMain);
    }
}
