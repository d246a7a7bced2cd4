package org.segcom.workbench.internal.routes;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.session.History;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.PositionMap;
import org.segcom.workbench.internal.workspace.Workspace;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Looks into the past of the second session of a comparison, which may have decoded other cycles than the first. */
record ComparisonRoutes(Workspaces workspaces) {
    /**
     * The second session's last step before one of its positions. At position 0 there is none.
     *
     * @param position of the first session, at that moment
     * @param text as a trace writes it
     */
    private record StepView(
            long position, @Nullable String text, @Nullable String meaning) {}

    void addTo(Router router) {
        router.add("GET", "/api/sessions/*/rival/step", this::step);
    }

    private void step(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.use(exchange.pathParameter());
        History second = workspace.requireComparison().session().history();
        long own = exchange.has("time")
                ? second.positionAt(exchange.number("time", -Time.MAX, Time.MAX))
                : exchange.number("at", 0, second.length());
        long position = new PositionMap(workspace.requireMain().session().history(), second).inMain(own);
        if (own == 0) {
            exchange.answer(new StepView(position, null, null));
        } else {
            History.Step step = second.steps(own - 1, 1).get(0);
            exchange.answer(new StepView(position, step.text(), step.meaning()));
        }
    }
}
