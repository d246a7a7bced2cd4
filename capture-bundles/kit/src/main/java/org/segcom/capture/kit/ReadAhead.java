package org.segcom.capture.kit;

import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.EdgeBatch;

/** Runs a scan on a thread of its own, a few batches ahead of the calling thread, which takes them in order. */
final class ReadAhead {
    private static final int DEPTH = 32;

    /** To wake the scan for each single batch would cost a system call each time. */
    private static final int RETURNED_TOGETHER = 8;

    // The semaphores pass each slot back and forth, and so also publish what is in it.
    private final @Nullable EdgeBatch[] ring = new EdgeBatch[DEPTH];
    private final Semaphore full = new Semaphore(0);
    private final Semaphore empty = new Semaphore(DEPTH - 1);
    private volatile long produced;
    private volatile boolean stopped;
    private volatile @Nullable Throwable failure;

    private ReadAhead() {}

    /** Returns once the scan has ended, and throws what it threw unless the sink stopped first. */
    static void run(Consumer<Edges.BatchExchange> scan, Predicate<EdgeBatch> sink) {
        ReadAhead ahead = new ReadAhead();
        Semaphore ended = new Semaphore(0);
        Thread scanner = new Thread(() -> ahead.produce(scan, ended), "segcom read-ahead");
        scanner.setDaemon(true);
        scanner.start();
        try {
            ahead.consume(sink);
        } finally {
            ahead.stopped = true;
            ahead.empty.release();
            ended.acquireUninterruptibly();
        }
    }

    private void produce(Consumer<Edges.BatchExchange> scan, Semaphore ended) {
        try {
            scan.accept(this::exchange);
        } catch (RuntimeException | Error thrown) {
            failure = thrown;
        } finally {
            full.release();
            ended.release();
        }
    }

    private @Nullable EdgeBatch exchange(EdgeBatch batch) {
        long count = produced;
        ring[(int) (count % DEPTH)] = batch;
        produced = count + 1;
        full.release();
        empty.acquireUninterruptibly();
        if (stopped) {
            return null;
        }
        EdgeBatch next = ring[(int) ((count + 1) % DEPTH)];
        if (next == null) {
            return new EdgeBatch();
        }
        next.clear();
        return next;
    }

    private void consume(Predicate<EdgeBatch> sink) {
        for (long taken = 0; ; taken++) {
            full.acquireUninterruptibly();
            if (taken == produced) {
                break;
            }
            if (!sink.test(Objects.requireNonNull(ring[(int) (taken % DEPTH)]))) {
                return;
            }
            if (taken % RETURNED_TOGETHER == RETURNED_TOGETHER - 1) {
                empty.release(RETURNED_TOGETHER);
            }
        }
        Throwable thrown = failure;
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }
}
