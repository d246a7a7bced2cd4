package org.segcom.eclipse.internal.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.jspecify.annotations.Nullable;
import org.segcom.api.session.Catalog;
import org.segcom.api.session.Snapshot;
import org.segcom.api.session.Wiring;
import org.segcom.hostkit.OptionValues;

/**
 * Polls the session and the catalog from a job of its own, and tells the listener what has changed. So a busy IDE skips
 * pictures and never holds up the traffic, and the UI thread never waits for a session's lock.
 */
final class SessionPoller extends Job implements AutoCloseable {
    private static final long PERIOD_MILLIS = 50;
    private static final String IDLE_HINT = "Open a capture or a trace, or choose a module and listen for firmware.";

    private final IdeBundles bundles;
    private final Consumer<ViewState> listener;
    private final AtomicLong errorCount = new AtomicLong();
    private volatile @Nullable SessionInput input;
    private volatile String note = "";
    private volatile String error = "";
    private volatile boolean closed;

    // For the job alone.
    private @Nullable Revision lastRevision;
    private Optional<Snapshot> snapshot = Optional.empty();
    private Choices choices = Choices.NONE;
    private @Nullable ViewState lastState;
    private long errorsShown;

    private record Revision(String session, long revision) {}

    SessionPoller(IdeBundles bundles, Consumer<ViewState> listener) {
        super("Following the LCD");
        this.bundles = bundles;
        this.listener = listener;
        setSystem(true);
        setPriority(SHORT);
        schedule();
    }

    void watch(@Nullable SessionInput next) {
        input = next;
        note = "";
    }

    void showNote(String text) {
        note = text;
    }

    /** Shows a problem. The listener is called even if it is the same as the last, so it can reset its controls. */
    void showError(String text) {
        note = "";
        error = text;
        errorCount.incrementAndGet();
    }

    void clearMessages() {
        note = "";
        error = "";
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        bundles.startNewBundles();
        long errorsNow = errorCount.get();
        ViewState state = currentState(Optional.ofNullable(input));
        if (!state.equals(lastState) || errorsNow != errorsShown) {
            lastState = state;
            errorsShown = errorsNow;
            listener.accept(state);
        }
        schedule(PERIOD_MILLIS);
        return Status.OK_STATUS;
    }

    @Override
    public boolean shouldSchedule() {
        return !closed;
    }

    private ViewState currentState(Optional<SessionInput> watched) {
        // The status is read before the snapshot, so that it never announces traffic that the picture lacks.
        String doing = watched.map(SessionInput::describe).orElse("");
        String problem = join(
                "\n",
                error,
                watched.flatMap(SessionInput::problem).orElse(""),
                watched.flatMap(open -> open.session().status().message()).orElse(""));
        watched.ifPresentOrElse(this::refresh, () -> snapshot = Optional.empty());
        String status = join(" ", doing, snapshot.map(SessionPoller::wiring).orElse(""), note);
        return new ViewState(
                currentChoices(),
                snapshot,
                watched.orElse(null) instanceof LiveInput live && live.isListening(),
                status.isEmpty() && problem.isEmpty() ? IDLE_HINT : status,
                problem);
    }

    private void refresh(SessionInput watched) {
        Revision now = new Revision(watched.session().id(), watched.session().revision());
        if (!now.equals(lastRevision)) {
            lastRevision = now;
            try {
                snapshot = Optional.of(watched.session().snapshot());
            } catch (IllegalStateException sessionClosed) {
                snapshot = Optional.empty();
            }
        }
    }

    private static String wiring(Snapshot snapshot) {
        Map<String, String> pins =
                new LinkedHashMap<>(snapshot.wiring().map(Wiring::map).orElse(Map.of()));
        pins.entrySet().removeIf(pin -> pin.getKey().equalsIgnoreCase(pin.getValue()));
        return "Module " + snapshot.module().id()
                + snapshot.bus().map(bus -> " on the " + bus + " bus").orElse("")
                + (pins.isEmpty() ? "." : ", with " + OptionValues.mapText(pins) + ".");
    }

    private Choices currentChoices() {
        choices = bundles.find(Catalog.class)
                .map(catalog -> catalog.revision() == choices.revision() ? choices : Choices.of(catalog))
                .orElse(Choices.NONE);
        return choices;
    }

    private static String join(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }

    @Override
    public void close() {
        closed = true;
        cancel();
    }
}
