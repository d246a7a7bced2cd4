package org.segcom.eclipse.internal.model;

import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.IProgressMonitor;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.Sessions;
import org.segcom.api.tool.Identifier;
import org.segcom.api.tool.Setups;
import org.segcom.hostkit.ChosenOptions;

/** A capture or trace from a file. */
final class CaptureInput implements SessionInput {
    private static final int TICKS = 1000;

    private final Source source;
    private final Session session;
    private final String choiceNote;
    private volatile String state = "Reading %s.";

    private CaptureInput(Source source, Session session, String choiceNote) {
        this.source = source;
        this.session = session;
        this.choiceNote = choiceNote;
    }

    /** Opens a session that suits the source. What the options, a trace's own set-up and the channels' names leave open is identified. */
    static CaptureInput open(Source source, SessionOptions given, IdeBundles bundles) {
        Sessions sessions = bundles.get(Sessions.class);
        Setups.Completed completed = bundles.get(Setups.class).complete(source, given);
        ChosenOptions chosen;
        try (Capture capture = bundles.get(Captures.class).open(source)) {
            chosen = ChosenOptions.givenOrIdentified(
                    source,
                    completed.options(),
                    options -> requireModuleAndWiring(capture, options, sessions),
                    () -> bundles.find(Identifier.class));
        }
        String taken = completed.note().map(note -> " " + note + ".").orElse("");
        return new CaptureInput(
                source,
                sessions.open(chosen.options()),
                taken + (chosen.candidate().isEmpty() ? "" : explain(chosen)));
    }

    private static void requireModuleAndWiring(Capture capture, SessionOptions given, Sessions sessions) {
        if (given.moduleId().isEmpty()) {
            throw new InputException("Choose the module that this traffic is for.");
        }
        if (capture instanceof PinCapture pins) {
            sessions.wire(given, pins.channels());
        }
    }

    private static String explain(ChosenOptions chosen) {
        String tied = String.join(", ", chosen.tiedModules());
        return " Identified from the traffic" + (tied.isEmpty() ? "." : ", which fits " + tied + " as well.")
                + chosen.otherDisplayNotes().stream().map(note -> " " + note).collect(Collectors.joining());
    }

    /** Feeds the whole source, unless the monitor is cancelled. After a fault, the traffic before it stays applied. */
    void load(Captures captures, IProgressMonitor monitor) {
        monitor.beginTask(source.name(), TICKS);
        boolean whole = false;
        try (Capture capture = captures.open(source)) {
            session.load(capture, new LoadListener() {
                private int done;

                @Override
                public boolean progressed(OptionalDouble share) {
                    int now = (int) (share.orElse(0) * TICKS);
                    monitor.worked(now - done);
                    done = now;
                    return !monitor.isCanceled();
                }
            });
            whole = !monitor.isCanceled();
        } finally {
            state = whole ? "Showing %s." : "Showing only the start of %s.";
        }
    }

    @Override
    public Session session() {
        return session;
    }

    @Override
    public String describe() {
        return state.formatted(source.name()) + choiceNote;
    }
}
