package org.segcom.cli.internal.command;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.segcom.api.capture.Source;

/**
 * Works on a pipe until it ends or the user presses Ctrl-C. Firmware seldom ends by itself, so that must not cost the
 * results.
 */
final class PipeFollower {
    /** Ctrl-C stops the firmware too, and what it has already written is still to be read. */
    private static final long MILLIS_TO_DRAIN = 500;

    /** What is done with the pipe. */
    interface Work<R> {
        R on(Source pipe) throws IOException;
    }

    private final Source source;
    private final Pipe relay = Pipe.open();
    private volatile @Nullable IOException failure;

    private PipeFollower(Source source) throws IOException {
        this.source = source;
    }

    /** Runs the work on a thread of its own, to which an interrupt of this one looks like the end of the pipe. */
    static <R> R follow(Source pipe, Work<R> work) throws IOException {
        PipeFollower follower = new PipeFollower(pipe);
        try (InputStream relayed = follower.relayed()) {
            FutureTask<R> task = new FutureTask<>(() -> work.on(Source.of(pipe.name(), relayed)));
            Thread reader = start(follower::copy, "segcom-pipe");
            start(task, "segcom-replay");
            return follower.await(task, reader);
        }
    }

    private <R> R await(FutureTask<R> task, Thread reader) throws IOException {
        for (boolean stopping = false; ; stopping = true) {
            try {
                if (stopping) {
                    reader.join(MILLIS_TO_DRAIN);
                    relay.sink().close();
                }
                return task.get();
            } catch (InterruptedException stop) {
                // The next round ends the input.
            } catch (ExecutionException failed) {
                if (failed.getCause() instanceof IOException cause) {
                    throw cause;
                }
                if (failed.getCause() instanceof Error error) {
                    throw error;
                }
                throw failed.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failed);
            }
        }
    }

    /** A thread that waits for standard input cannot be interrupted, so this one only passes the bytes on. */
    private void copy() {
        try (OutputStream out = Channels.newOutputStream(relay.sink())) {
            try (InputStream in = source.open()) {
                in.transferTo(out);
            } catch (IOException broken) {
                failure = relay.sink().isOpen() ? broken : null;
            }
        } catch (IOException closing) {
            // Nothing is left to pass on.
        }
    }

    private InputStream relayed() {
        return new FilterInputStream(Channels.newInputStream(relay.source())) {
            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
                int count = in.read(into, offset, length);
                IOException broken = failure;
                if (count < 0 && broken != null) {
                    throw broken;
                }
                return count;
            }
        };
    }

    private static Thread start(Runnable work, String name) {
        Thread thread = new Thread(work, name);
        thread.setDaemon(true);
        thread.start();
        return thread;
    }
}
