package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.segcom.workbench.internal.http.HttpException;

/** The open workspaces. It releases those that nobody uses. Thread-safe. */
@Component(service = Workspaces.class)
public final class Workspaces {
    private static final long IDLE_CHECK_MILLIS = 500;

    /** A hidden tab polls only once a minute, so only a workspace that is idle for longer is evicted. */
    private static final Duration SURELY_UNWATCHED = Duration.ofMinutes(2);

    private final WorkbenchServices services;
    private final WorkbenchLimits limits;
    private final Path folder;
    private final Map<String, Workspace> workspaces = new LinkedHashMap<>();
    private final ScheduledExecutorService idleTimer = Executors.newSingleThreadScheduledExecutor(work -> {
        Thread thread = new Thread(work, "segcom workbench idle check");
        thread.setDaemon(true);
        return thread;
    });

    @Activate
    public Workspaces(BundleContext context, @Reference WorkbenchServices services) {
        this.services = services;
        limits = WorkbenchLimits.of(context);
        folder = context.getDataFile("uploads").toPath();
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
            throw HttpException.notFound("There is no such session; it was closed, or released because nobody used it");
        }
        workspace.touch();
        return workspace;
    }

    /** Stores a capture in a new workspace, and calls {@code start} on that. */
    public CaptureWorkspace open(String name, InputStream content, Consumer<CaptureWorkspace> start)
            throws IOException {
        makeRoom();
        Upload upload = Upload.receive(name, content, folder, limits.uploadBytes(), services.captures());
        return register(new CaptureWorkspace(services, upload), start);
    }

    /** Opens a workspace with no traffic yet, and has {@code start} prepare it. */
    public LiveWorkspace open(OptionsJson options, Consumer<LiveWorkspace> start) {
        makeRoom();
        return register(new LiveWorkspace(services, options), start);
    }

    public void release(Workspace workspace) {
        synchronized (this) {
            workspaces.remove(workspace.id());
        }
        workspace.close();
    }

    private <D extends Workspace> D register(D workspace, Consumer<D> start) {
        try {
            start.accept(workspace);
            synchronized (this) {
                requireRoom();
                workspaces.put(workspace.id(), workspace);
            }
            return workspace;
        } catch (RuntimeException failure) {
            workspace.close();
            throw failure;
        }
    }

    private void makeRoom() {
        List<Workspace> open = list();
        if (open.size() >= limits.sessions()) {
            open.stream()
                    .max(Comparator.comparing(Workspace::idleFor))
                    .filter(workspace -> workspace.idleFor().compareTo(SURELY_UNWATCHED) > 0)
                    .ifPresent(this::release);
        }
        requireRoom();
    }

    private synchronized void requireRoom() {
        if (workspaces.size() >= limits.sessions()) {
            throw HttpException.conflict("All " + limits.sessions() + " sessions are in use; close one first");
        }
    }

    private void releaseIdle() {
        for (Workspace workspace : list()) {
            try {
                if (workspace.idleFor().compareTo(limits.idle()) > 0) {
                    release(workspace);
                }
            } catch (RuntimeException failure) {
                // If it were rethrown, the timer would stop.
                System.err.println("segcom: a session was not fully released: " + failure);
            }
        }
    }
}
