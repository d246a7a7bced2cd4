package org.segcom.workbench.internal.routes;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.segcom.api.Time;
import org.segcom.api.session.Session;
import org.segcom.workbench.internal.film.Film;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.ScreenView;
import org.segcom.workbench.internal.workspace.WorkbenchServices;
import org.segcom.workbench.internal.workspace.Workspace;
import org.segcom.workbench.internal.workspace.Workspaces;

/** A session's screens and their readings. */
final class FilmRoutes {
    private final WorkbenchServices services;
    private final Workspaces workspaces;
    private final Map<Workspace, Film> films = Collections.synchronizedMap(new WeakHashMap<>());

    FilmRoutes(WorkbenchServices services, Workspaces workspaces) {
        this.services = services;
        this.workspaces = workspaces;
    }

    void addTo(Router router) {
        router.add("GET", "/api/sessions/*/screens", this::screens);
        router.add("GET", "/api/sessions/*/screen", this::screen);
        router.add("GET", "/api/sessions/*/screens.csv", this::table);
    }

    private void screens(Exchange exchange) throws IOException {
        int after = exchange.has("after") ? (int) exchange.number("after", 0, Integer.MAX_VALUE) : 0;
        exchange.answer(filmOf(workspaces.use(exchange.pathParameter())).after(after));
    }

    private void screen(Exchange exchange) throws IOException {
        Session session = workspaces.use(exchange.pathParameter()).requireMain().session();
        long position = exchange.number("at", 0, Long.MAX_VALUE);
        long time = exchange.number("time", -Time.MAX, Time.MAX);
        exchange.answer(ScreenView.of(session.history().screenAt(position, time)));
    }

    private void table(Exchange exchange) throws IOException {
        Workspace workspace = workspaces.use(exchange.pathParameter());

        Writer out = new BufferedWriter(new OutputStreamWriter(
                exchange.download(SavingRoutes.savedName(workspace, "screens.csv"), "text/csv;charset=utf-8"),
                StandardCharsets.UTF_8));
        filmOf(workspace).writeCsv(out);
        out.flush();
    }

    /** A film is made outside the map's lock, since that waits for a session which is catching up. */
    private Film filmOf(Workspace workspace) {
        Session session = workspace.requireMain().session();
        Film film = films.get(workspace);
        if (film == null || !film.isOf(session)) {
            film = new Film(session, services.fieldReaders());
            films.put(workspace, film);
        }
        return film;
    }
}
