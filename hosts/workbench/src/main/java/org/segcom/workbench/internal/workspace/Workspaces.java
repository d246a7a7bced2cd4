package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.segcom.api.InputException;
import org.segcom.api.session.SessionOptions;
import org.segcom.workbench.internal.http.HttpException;

/** The open workspaces. It releases one that nobody uses or whose place is needed, unless that has the only copy of its traffic or an open port. Thread-safe. */
@Component(service = Workspaces.class)
public final class Workspaces {
    private static final long IDLE_CHECK_MILLIS = 500;

    private final WorkbenchServices services;
    private final WorkbenchLimits limits;
    private final Path folder;
    private final Path glyphFolder;
    private final Object admission = new Object();
    private final Map<String, Workspace> workspaces = new LinkedHashMap<>();
    private final ScheduledExecutorService idleTimer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "segcom workbench idle check");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * What came of some files.
     *
     * @param leftOut why each of the others was of no use
     */
    public record Opened(List<CaptureWorkspace> workspaces, List<String> leftOut) {}

    @Activate
    public Workspaces(BundleContext context, @Reference WorkbenchServices services) {
        this.services = services;
        limits = WorkbenchLimits.of(context);
        folder = context.getDataFile("uploads").toPath();
        glyphFolder = context.getDataFile("glyphs").toPath();
        var unused = idleTimer.scheduleWithFixedDelay(
                this::releaseIdle, IDLE_CHECK_MILLIS, IDLE_CHECK_MILLIS, TimeUnit.MILLISECONDS);
    }

    @Deactivate
    void deactivate() {
        idleTimer.shutdown();
        list().forEach(this::release);
    }

    public WorkbenchLimits limits() {
        return limits;
    }

    /** Returns the workspaces, oldest first. That does not count as using them. */
    public synchronized List<Workspace> list() {
        return List.copyOf(workspaces.values());
    }

    /** Finds a workspace, and notes that it is in use. */
    public synchronized Workspace use(String id) {
        Workspace workspace = workspaces.get(id);
        if (workspace == null) {
            throw HttpException.notFound(
                    "There is no such session; it was closed, or released because nobody used it or to make room");
        }
        workspace.touch();
        return workspace;
    }

    /** Returns a place for the files of a request, if there is room for a workspace. */
    public ReceivedFiles receive() {
        requireRoom(1);
        return new ReceivedFiles(folder, limits.uploadBytes());
    }

    /** Opens a workspace for each capture among some files, and starts to identify it. */
    public Opened open(ReceivedFiles files) throws IOException {
        FoundCaptures found = new FoundCaptures(files, services.captures());
        try {
            found.find();
            if (found.uploads.size() > limits.sessions()) {
                throw new InputException("These files hold " + found.uploads.size() + " captures, but only "
                        + limits.sessions() + " sessions can be open; choose fewer");
            }
            Companions companions = new Companions(
                    services,
                    glyphFolder,
                    found.companions,
                    found.uploads.stream().map(Upload::name).toList());
            List<CaptureWorkspace> opened = new ArrayList<>();
            for (Upload upload : found.uploads) {
                opened.add(new CaptureWorkspace(services, upload, TrafficOrigin.FILE, companions.of(upload.name())));
            }
            admit(opened, CaptureWorkspace::identify);
            return new Opened(
                    opened,
                    Stream.concat(found.leftOut.stream(), companions.unused().stream())
                            .toList());
        } catch (IOException | RuntimeException failure) {
            found.uploads.forEach(Upload::close);
            throw failure;
        }
    }

    public CaptureWorkspace open(Sample sample) throws IOException {
        try (ReceivedFiles files = receive();
                InputStream content = sample.open()) {
            files.addAlone(sample.file(), content);
            Upload upload = files.take(files.items().get(0), services.captures());
            CaptureWorkspace workspace =
                    new CaptureWorkspace(services, upload, TrafficOrigin.SAMPLE, SessionOptions.DEFAULTS);
            admit(List.of(workspace), each -> each.applyOptions(sample.options()));
            return workspace;
        }
    }

    /** Opens a workspace with no traffic yet, and has {@code start} prepare it. */
    public LiveWorkspace open(OptionsJson options, Consumer<LiveWorkspace> start) {
        requireRoom(1);
        LiveWorkspace workspace = new LiveWorkspace(services, options);
        admit(List.of(workspace), start);
        return workspace;
    }

    public void release(Workspace workspace) {
        synchronized (this) {
            workspaces.remove(workspace.id());
        }
        workspace.close();
    }

    /** Room is made last, so that an opening that fails costs no other workspace. */
    private <W extends Workspace> void admit(List<W> newcomers, Consumer<W> start) {
        try {
            newcomers.forEach(start);
            synchronized (admission) {
                requireRoom(newcomers.size());
                while (list().size() + newcomers.size() > limits.sessions()) {
                    releaseIfReplaceable(firstToGo());
                }
                synchronized (this) {
                    newcomers.forEach(workspace -> workspaces.put(workspace.id(), workspace));
                }
            }
        } catch (RuntimeException failure) {
            newcomers.forEach(Workspace::close);
            throw failure;
        }
    }

    private Workspace firstToGo() {
        return list().stream()
                .filter(workspace -> workspace.origin() != TrafficOrigin.ONLY_HERE)
                .min(Comparator.comparing(Workspace::origin)
                        .thenComparing(Workspace::idleFor, Comparator.reverseOrder()))
                .orElseThrow(() -> full(limits.sessions()));
    }

    private void requireRoom(int wanted) {
        long kept = list().stream()
                .filter(workspace -> workspace.origin() == TrafficOrigin.ONLY_HERE)
                .count();
        if (kept + wanted > limits.sessions()) {
            throw full(kept);
        }
    }

    private HttpException full(long kept) {
        String which = kept < limits.sessions() ? "There is no room for them all: " + kept + " of the " : "All ";
        return HttpException.conflict(which + limits.sessions()
                + " sessions have traffic that exists nowhere else, or an open port; close one first");
    }

    private void releaseIfReplaceable(Workspace workspace) {
        if (workspace.closeIfReplaceable()) {
            synchronized (this) {
                workspaces.remove(workspace.id());
            }
        }
    }

    private void releaseIdle() {
        for (Workspace workspace : list()) {
            try {
                if (workspace.idleFor().compareTo(limits.idle()) > 0) {
                    releaseIfReplaceable(workspace);
                }
            } catch (RuntimeException failure) {
                // If it were rethrown, the timer would stop.
                System.err.println("segcom: a session was not fully released: " + failure);
            }
        }
    }
}
