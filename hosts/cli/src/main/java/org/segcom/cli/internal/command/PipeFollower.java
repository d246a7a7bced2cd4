package org.segcom.cli.internal.command;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.segcom.api.capture.Source;
import org.segcom.api.session.Session;
import org.segcom.api.session.Snapshot;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.result.LiveView;
import org.segcom.cli.internal.syntax.ArgumentValues;

/** Shows a pipe's traffic on the terminal until the pipe ends or the user presses Ctrl-C. */
final class PipeFollower {
    private PipeFollower() {}

    /** Returns the state at the end. Firmware seldom ends by itself, so Ctrl-C must not cost the results. */
    static Snapshot pipe(Source pipe, ArgumentValues.Until until, Session session, CommandContext context) {
        // A thread that waits for a pipe cannot be interrupted, so another one does the waiting.
        FutureTask<Snapshot> load = new FutureTask<>(
                () -> new InputLoader(until, Optional.empty(), Optional.empty()).into(session, pipe, context));
        Thread reader = new Thread(load, "segcom-pipe");
        reader.setDaemon(true);
        try (LiveView view = LiveView.open(session, () -> "Following " + pipe.name() + ". Ctrl-C finishes.", context)) {
            reader.start();
            return load.get();
        } catch (InterruptedException stop) {
            return InputLoader.finalState(session);
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
        }
    }
}
