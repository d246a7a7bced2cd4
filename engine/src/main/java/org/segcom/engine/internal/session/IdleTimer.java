package org.segcom.engine.internal.session;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;

/**
 * Notices that a live analyser has fallen silent. What waits for the next edge to show a pause need then wait no
 * longer. Thread-safe.
 */
final class IdleTimer implements AutoCloseable {
    /** How long the bus is then taken to have been idle. */
    static final long IDLE = 500 * Time.MS;

    /** Twice that, since an analyser delivers its samples in blocks. */
    private static final int SILENT_TICKS = 10;

    private static final long TICK_MILLIS = 100;

    private final Runnable onIdle;
    private @Nullable ScheduledExecutorService timer;
    private long silentTicks;
    private boolean closed;
    private @Nullable RuntimeException failure;

    /** Makes a timer that does nothing until it is started. */
    IdleTimer(Runnable onIdle) {
        this.onIdle = onIdle;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // A failure is kept, and thrown on the thread that feeds.
    synchronized void start() {
        timer = Executors.newSingleThreadScheduledExecutor(work -> {
            Thread thread = new Thread(work, "segcom idle timer");
            thread.setDaemon(true);
            return thread;
        });
        timer.scheduleWithFixedDelay(this::tick, TICK_MILLIS, TICK_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Feeds some traffic. However long that takes, it is no silence. */
    synchronized boolean feed(BooleanSupplier traffic) {
        throwFailure();
        silentTicks = 0;
        return traffic.getAsBoolean();
    }

    private synchronized void tick() {
        if (!closed && ++silentTicks == SILENT_TICKS) {
            try {
                onIdle.run();
            } catch (RuntimeException thrown) {
                failure = thrown;
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.shutdown();
        }
        throwFailure();
    }

    private void throwFailure() {
        RuntimeException thrown = failure;
        failure = null;
        if (thrown != null) {
            throw thrown;
        }
    }
}
