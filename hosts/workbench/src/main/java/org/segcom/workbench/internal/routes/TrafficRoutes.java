package org.segcom.workbench.internal.routes;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.Time;
import org.segcom.api.session.History;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.InstructionListView;
import org.segcom.workbench.internal.view.WaveformView;
import org.segcom.workbench.internal.workspace.Workspaces;

/** Looks at a session's traffic itself, as instructions and as pin levels. */
record TrafficRoutes(Workspaces workspaces) {
    private static final int MOST_ROWS = 1000;
    private static final int MOST_BYTES = 4096;

    private record Bytes(String bytes) {}

    void addTo(Router router) {
        router.add("GET", "/api/sessions/*/instructions", this::instructions);
        router.add("GET", "/api/sessions/*/runs", this::runs);
        router.add("GET", "/api/sessions/*/bytes", this::bytes);
        router.add("GET", "/api/sessions/*/search", this::search);
        router.add("GET", "/api/sessions/*/waveform", this::waveform);
    }

    private void instructions(Exchange exchange) throws IOException {
        History history = history(exchange);
        exchange.answer(InstructionListView.around(history, exchange.number("around", 0, history.length())));
    }

    private void runs(Exchange exchange) throws IOException {
        exchange.answer(InstructionListView.ofRuns(
                history(exchange),
                exchange.number("step", 0, Long.MAX_VALUE),
                (int) exchange.number("before", 0, MOST_ROWS),
                (int) exchange.number("after", 0, MOST_ROWS)));
    }

    private void bytes(Exchange exchange) throws IOException {
        long step = exchange.number("step", 0, Long.MAX_VALUE);
        int count = (int) exchange.number("count", 0, MOST_BYTES);
        exchange.answer(new Bytes(InstructionListView.bytesOf(history(exchange).steps(step, count))));
    }

    private void search(Exchange exchange) throws IOException {
        History history = history(exchange);
        String text = exchange.requiredText("text");
        boolean forwards = !exchange.has("before");
        long step = exchange.number(forwards ? "after" : "before", -1, history.length());
        Optional<History.Match> match = history.search(text, step, forwards);
        exchange.answer(match.isPresent() ? match.get() : Map.of("count", 0));
    }

    private void waveform(Exchange exchange) throws IOException {
        long from = exchange.number("from", -Time.MAX, Time.MAX);
        exchange.answer(WaveformView.of(history(exchange), from, exchange.number("to", from, Time.MAX)));
    }

    private History history(Exchange exchange) {
        return workspaces.use(exchange.pathParameter()).requireMain().session().history();
    }
}
