package org.segcom.workbench.internal.workspace;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.workbench.internal.http.HttpException;

/**
 * What the routes call a session: some traffic, the engine session that shows it, and perhaps a second one to compare it
 * with. Thread-safe. Changes take its lock but reads do not, so a page never waits for a job.
 */
public abstract sealed class Workspace implements AutoCloseable permits CaptureWorkspace, LiveWorkspace {
    final WorkbenchServices services;

    private final String id = UUID.randomUUID().toString();
    private final JobRunner jobs = new JobRunner();
    private final AtomicLong changes = new AtomicLong();
    private volatile @Nullable ConfiguredSession main;
    private volatile @Nullable ConfiguredSession comparison;
    private final Instant opened = Instant.now();
    private volatile boolean wasTypedIn;
    private volatile long lastUse = System.nanoTime();
    private TypedLines lastTyped = TypedLines.NONE;
    private boolean closed;

    Workspace(WorkbenchServices services) {
        this.services = services;
    }

    public abstract String name();

    /** Returns its origin, were it not for typed lines. */
    abstract TrafficOrigin untypedOrigin();

    /** Starts to move to another module or wiring. If that fails or is cancelled, the present one stays. */
    public abstract void applyOptions(OptionsJson options);

    /** Starts to run the same traffic with other options, for comparison. */
    public abstract void compareWith(OptionsJson options);

    /** Called with the lines that the main session has taken, while the lock is held. */
    abstract void typed(TypedLines lines);

    public String id() {
        return id;
    }

    public Instant opened() {
        return opened;
    }

    /** Says where its traffic is from. It never blocks. */
    public TrafficOrigin origin() {
        return wasTypedIn ? TrafficOrigin.ONLY_HERE : untypedOrigin();
    }

    public JobRunner jobs() {
        return jobs;
    }

    public Optional<ConfiguredSession> main() {
        return Optional.ofNullable(main);
    }

    public ConfiguredSession requireMain() {
        return main().orElseThrow(() -> HttpException.conflict("The session has no module yet"));
    }

    /** Returns what the main session is compared with. */
    public Optional<ConfiguredSession> comparison() {
        return Optional.ofNullable(comparison);
    }

    public ConfiguredSession requireComparison() {
        return comparison().orElseThrow(() -> HttpException.conflict("The session is not compared with another"));
    }

    /** Brings the comparison up to date with traffic that has reached only the main session. */
    public void refreshComparison() {}

    /** Returns a text that changes whenever anything but a job's progress does. It never blocks. */
    public String revision() {
        return changes + "." + jobs.revision() + "." + revisionOf(main) + "." + revisionOf(comparison);
    }

    /** Applies all of some trace lines or none, and returns the value of each read. */
    public synchronized List<Integer> type(String text) {
        jobs.requireIdle();
        ConfiguredSession configured = requireMain();
        lastTyped = lastTyped.then(text, services, configured.options());
        wasTypedIn = true;
        List<Integer> answers = lastTyped.feed(services, configured.session());
        typed(lastTyped);
        return answers;
    }

    public synchronized void stopComparing() {
        replaceComparison(null);
    }

    @Override
    public synchronized void close() {
        closed = true;
        jobs.abandon();
        replaceComparison(null);
        replaceMain(null);
    }

    /** Closes it unless that would lose something, and tells whether it did. No line or port can come in between. */
    synchronized boolean closeIfReplaceable() {
        boolean replaceable = origin() != TrafficOrigin.ONLY_HERE;
        if (replaceable) {
            close();
        }
        return replaceable;
    }

    void touch() {
        lastUse = System.nanoTime();
    }

    Duration idleFor() {
        return Duration.ofNanos(System.nanoTime() - lastUse);
    }

    /** Stores a job's result, or closes it if the job was cancelled or the workspace closed. */
    synchronized void storeResult(Job job, ConfiguredSession configured, Consumer<ConfiguredSession> store) {
        if (closed || job.isCancelled()) {
            configured.session().close();
        } else {
            store.accept(configured);
        }
    }

    synchronized void replaceMain(@Nullable ConfiguredSession next) {
        ConfiguredSession old = main;
        main = next;
        closeIfReplaced(old, next);
    }

    synchronized void replaceComparison(@Nullable ConfiguredSession next) {
        ConfiguredSession old = comparison;
        comparison = next;
        closeIfReplaced(old, next);
    }

    /** Ends a comparison that cannot take the traffic, and says why. */
    void dropComparison(InputException cause) {
        replaceComparison(null);
        jobs.report("The comparison has ended. " + cause.getMessage());
    }

    void changed() {
        changes.incrementAndGet();
    }

    private void closeIfReplaced(@Nullable ConfiguredSession old, @Nullable ConfiguredSession next) {
        if (old != null && (next == null || !old.session().equals(next.session()))) {
            old.session().close();
        }
        changed();
    }

    private static long revisionOf(@Nullable ConfiguredSession configured) {
        return configured == null ? 0 : configured.session().revision();
    }
}
