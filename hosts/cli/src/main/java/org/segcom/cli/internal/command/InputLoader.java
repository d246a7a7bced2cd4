package org.segcom.cli.internal.command;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.ProgressBar;
import org.segcom.cli.internal.syntax.ArgumentValues;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;

/** Feeds an input to a session. It stops at {@code --until}, and shows the progress. */
record InputLoader(ArgumentValues.Until until, Optional<ProgressBar> progress) implements LoadListener {
    /** Reads {@code --until}. */
    static ArgumentValues.Until until(Arguments arguments) {
        return arguments.has(Option.UNTIL)
                ? ArgumentValues.until(arguments.required(Option.UNTIL))
                : ArgumentValues.Until.END;
    }

    /** Opens an input, which must have lines if the load is to stop at one. */
    Capture open(Source source, CommandContext context) {
        Capture capture = context.services().get(Captures.class).open(source);
        if (untilLine() != Long.MAX_VALUE && capture instanceof PinCapture) {
            capture.close();
            throw Option.UNTIL.rejects(
                    Long.toString(untilLine()),
                    "only a trace has lines; for a capture write a time with ns, us, ms or s");
        }
        return capture;
    }

    /** Feeds a whole input to a session, and returns the state at its end. */
    Snapshot into(Session session, Source source, CommandContext context) {
        try (Capture capture = open(source, context)) {
            session.load(capture, this);
        }
        return finalState(session);
    }

    /** Returns a session's state, or throws if it has stopped or is waiting with traffic still to apply. */
    static Snapshot finalState(Session session) {
        SessionStatus status = session.status();
        if (status.state() != SessionStatus.State.RUNNING) {
            throw new InputException(status.message().orElse("the session ended before its traffic did"));
        }
        return session.snapshot();
    }

    @Override
    public long untilTime() {
        return until.time();
    }

    @Override
    public long untilLine() {
        return until.line();
    }

    @Override
    public long untilStep() {
        return until.step();
    }

    @Override
    public boolean progressed(OptionalDouble share) {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
        if (progress.isPresent()) {
            progress.get().update(share);
        }
        return true;
    }
}
