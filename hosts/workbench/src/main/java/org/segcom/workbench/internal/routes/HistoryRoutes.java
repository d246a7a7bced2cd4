package org.segcom.workbench.internal.routes;

import java.io.IOException;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.History;
import org.segcom.api.session.Session;
import org.segcom.api.session.Why;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.InstructionListView;
import org.segcom.workbench.internal.view.StateView;
import org.segcom.workbench.internal.view.WaveformView;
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

    private record Match(@Nullable Long step) {}

    void addTo(Router router) {
        router.add("GET", "/api/sessions/*/state", this::state);
        router.add("GET", "/api/sessions/*/instructions", this::instructions);
        router.add("GET", "/api/sessions/*/search", this::search);
        router.add("GET", "/api/sessions/*/why", this::why);
        router.add("GET", "/api/sessions/*/waveform", this::waveform);
    }

    private void state(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.use(exchange.pathParameter());
        SessionPosition position = SessionPosition.of(workspace.requireMain().session(), exchange);
        Optional<Screen> comparison = workspace.comparison().map(configured -> position.screenOf(configured.session()));
        exchange.answer(StateView.of(position.snapshot(), position.length(), comparison));
    }

    private void instructions(Exchange exchange) throws IOException {
        History history = session(exchange).history();
        exchange.answer(InstructionListView.around(history, exchange.number("around", 0, history.length())));
    }

    /** Goes round the end, as an editor's search does. */
    private void search(Exchange exchange) throws IOException {
        History history = session(exchange).history();
        String text = exchange.requiredText("text");
        boolean forwards = !exchange.has("before");
        long length = history.length();
        OptionalLong found = history.find(text, exchange.number(forwards ? "after" : "before", -1, length), forwards);
        if (found.isEmpty()) {
            found = history.find(text, forwards ? -1 : length, forwards);
        }
        exchange.answer(new Match(found.isPresent() ? found.getAsLong() : null));
    }

    private void why(Exchange exchange) throws IOException {
        int x = (int) exchange.number("x", Integer.MIN_VALUE, Integer.MAX_VALUE);
        int y = (int) exchange.number("y", Integer.MIN_VALUE, Integer.MAX_VALUE);
        Why why = SessionPosition.of(session(exchange), exchange).snapshot().why(x, y);
        Long position = why.write().map(write -> write.step() + 1).orElse(null);
        exchange.answer(
                new DotView(x, y, why.dark(), why.explanation(), why.cell().orElse(null), position));
    }

    private void waveform(Exchange exchange) throws IOException {
        long from = exchange.number("from", -Time.MAX, Time.MAX);
        exchange.answer(WaveformView.of(session(exchange).history(), from, exchange.number("to", from, Time.MAX)));
    }

    private Session session(Exchange exchange) {
        return workspaces.use(exchange.pathParameter()).requireMain().session();
    }
}
