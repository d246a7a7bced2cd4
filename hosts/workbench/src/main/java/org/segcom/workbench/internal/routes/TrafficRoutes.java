package org.segcom.workbench.internal.routes;

import java.io.IOException;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.session.History;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.InstructionListView;
import org.segcom.workbench.internal.view.WaveformView;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Looks at a session's traffic itself, as instructions and as pin levels. */
record TrafficRoutes(Workspaces workspaces) {
    private record Match(@Nullable Long step) {}

    void addTo(Router router) {
        router.add("GET", "/api/sessions/*/instructions", this::instructions);
        router.add("GET", "/api/sessions/*/search", this::search);
        router.add("GET", "/api/sessions/*/waveform", this::waveform);
    }

    private void instructions(Exchange exchange) throws IOException {
        History history = history(exchange);
        exchange.answer(InstructionListView.around(history, exchange.number("around", 0, history.length())));
    }

    /** Goes round the end, as an editor's search does. */
    private void search(Exchange exchange) throws IOException {
        History history = history(exchange);
        String text = exchange.requiredText("text");
        boolean forwards = !exchange.has("before");
        long length = history.length();
        OptionalLong found = history.find(text, exchange.number(forwards ? "after" : "before", -1, length), forwards);
        if (found.isEmpty()) {
            found = history.find(text, forwards ? -1 : length, forwards);
        }
        exchange.answer(new Match(found.isPresent() ? found.getAsLong() : null));
    }

    private void waveform(Exchange exchange) throws IOException {
        long from = exchange.number("from", -Time.MAX, Time.MAX);
        exchange.answer(WaveformView.of(history(exchange), from, exchange.number("to", from, Time.MAX)));
    }

    private History history(Exchange exchange) {
        return workspaces.use(exchange.pathParameter()).requireMain().session().history();
    }
}
