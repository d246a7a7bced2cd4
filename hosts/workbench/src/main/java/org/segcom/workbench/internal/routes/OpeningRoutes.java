package org.segcom.workbench.internal.routes;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.workbench.internal.http.Exchange;
import org.segcom.workbench.internal.http.HttpException;
import org.segcom.workbench.internal.http.MultipartBody;
import org.segcom.workbench.internal.http.Router;
import org.segcom.workbench.internal.view.CatalogView;
import org.segcom.workbench.internal.view.ScreenView;
import org.segcom.workbench.internal.view.WorkspaceView.Summary;
import org.segcom.workbench.internal.workspace.OptionsJson;
import org.segcom.workbench.internal.workspace.ReceivedFiles;
import org.segcom.workbench.internal.workspace.Sample;
import org.segcom.workbench.internal.workspace.WorkbenchServices;
import org.segcom.workbench.internal.workspace.Workspaces;

/** What there is to open, and the ways to open a session. */
record OpeningRoutes(WorkbenchServices services, Workspaces workspaces) {
    private static final int LONGEST_NAME = 255;

    private record SampleView(String file, String module, String notes, ScreenView screen) {}

    /** The first session that some files have opened, then all of them. */
    private record OpenedView(
            String id, String name, @Nullable String module, List<Summary> sessions, List<String> leftOut) {
        static OpenedView of(Workspaces.Opened opened) {
            List<Summary> all = opened.workspaces().stream().map(Summary::of).toList();
            Summary first = all.get(0);
            return new OpenedView(first.id(), first.name(), first.module(), all, opened.leftOut());
        }
    }

    void addTo(Router router) {
        router.add(
                "GET",
                "/api/catalog",
                exchange -> exchange.answer(CatalogView.of(services.catalog(), workspaces.limits())));
        router.add("GET", "/api/samples", this::listSamples);
        router.add("POST", "/api/samples/*", this::openSample);
        router.add("POST", "/api/captures", this::upload);
        router.add("GET", "/api/sessions", this::listSessions);
        router.add("POST", "/api/sessions", this::openEmpty);
    }

    /** A sample whose module or chip is not installed is left out. */
    private void listSamples(Exchange exchange) throws IOException {
        Map<String, Glass> glasses = new HashMap<>();
        services.catalog()
                .modules()
                .forEach(
                        entry -> glasses.putIfAbsent(entry.id(), entry.details().glass()));
        List<SampleView> views = new ArrayList<>();
        for (Sample sample : Sample.all(services)) {
            String module = Objects.requireNonNull(sample.options().module());
            Glass glass = glasses.get(module);
            if (!sample.hasBitmap()) {
                sample.replay(services)
                        .map(screen -> new SampleView(sample.file(), module, sample.notes(), ScreenView.of(screen)))
                        .ifPresent(views::add);
            } else if (glass != null) {
                try (InputStream picture = sample.openPicture()) {
                    Frame frame = services.pictures().read(Source.of(sample.picture(), picture));
                    views.add(new SampleView(sample.file(), module, sample.notes(), ScreenView.still(glass, frame)));
                }
            }
        }
        exchange.answer(views);
    }

    private void openSample(Exchange exchange) throws IOException {
        Sample sample = Sample.all(services).stream()
                .filter(candidate -> candidate.file().equals(exchange.pathParameter()))
                .findFirst()
                .orElseThrow(() -> HttpException.notFound("There is no such sample"));
        sample.ownModule().ifPresent(services::offer);
        exchange.created(Summary.of(workspaces.open(sample)));
    }

    private void upload(Exchange exchange) throws IOException {
        try (ReceivedFiles files = workspaces.receive()) {
            Optional<MultipartBody> multipart = exchange.multipart();
            if (multipart.isPresent()) {
                multipart.get().read(workspaces.limits().uploadBytes(), files::add);
            } else {
                files.addAlone(nameOfLoneFile(exchange), exchange.body());
            }
            exchange.created(OpenedView.of(workspaces.open(files)));
        }
    }

    private String nameOfLoneFile(Exchange exchange) {
        String name = exchange.requiredText("name");
        if (name.length() > LONGEST_NAME) {
            throw HttpException.malformed("The name is longer than " + LONGEST_NAME + " characters");
        }
        if (exchange.declaredLength() > workspaces.limits().uploadBytes()) {
            throw HttpException.tooLarge(name, workspaces.limits().uploadBytes());
        }
        return name;
    }

    private void listSessions(Exchange exchange) throws IOException {
        exchange.answer(workspaces.list().stream().map(Summary::of).toList());
    }

    private void openEmpty(Exchange exchange) throws IOException {
        exchange.created(Summary.of(workspaces.open(OptionsJson.read(exchange, services), workspace -> {
            if (exchange.has("port")) {
                workspace.listen(SessionRoutes.port(exchange));
            }
        })));
    }
}
