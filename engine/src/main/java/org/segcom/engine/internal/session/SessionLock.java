package org.segcom.engine.internal.session;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.segcom.engine.internal.swap.PipelineSupervisor;

/**
 * Guards a session's pipeline. Traffic takes the lock for one batch at a time, so that swaps and viewers get their turn
 * between batches. Thread-safe.
 */
final class SessionLock {
    private static final long LONGEST_WAIT_SECONDS = 5;

    // Fair, or a thread that feeds without pause would keep a swap out for good.
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Condition changed = lock.newCondition();
    private final AtomicLong revision = new AtomicLong();
    private final Watches watches = new Watches(this);
    private final String name;

    /** Null once the session is closed. */
    private @Nullable PipelineSupervisor supervisor;

    private boolean catchUpRuns;

    SessionLock(String name, PipelineSupervisor supervisor) {
        this.name = name;
        this.supervisor = supervisor;
    }

    long revision() {
        return revision.get();
    }

    Watches watches() {
        return watches;
    }

    /** Closes the supervisor and goes on with another; or with none, which closes the session. */
    void replace(@Nullable PipelineSupervisor next) {
        change(open -> {
            supervisor = next;
            open.close();
        });
    }

    /** Runs something under the lock, or throws {@link IllegalStateException} if the session is closed. */
    <R> R locked(Function<PipelineSupervisor, R> action) {
        return ifOpen(action).orElseThrow(() -> new IllegalStateException("The session is closed"));
    }

    /** As {@link #locked}, for something that changes the session. */
    void change(Consumer<PipelineSupervisor> action) {
        locked(open -> {
            try {
                action.accept(open);
                return true;
            } finally {
                revision.incrementAndGet();
                changed.signalAll();
            }
        });
    }

    /** Returns once the state is the present models' own replay. It takes the lock for one slice at a time. */
    void catchUp() {
        while (ifOpen(PipelineSupervisor::isCatchingUp).orElse(false)) {
            changeIfOpen(PipelineSupervisor::catchUp);
        }
    }

    /** As {@link #catchUp}, if the decoder was made for another chip, so that its findings and reads do not count. */
    void awaitOwnDecoder() {
        if (ifOpen(PipelineSupervisor::awaitsOwnDecoder).orElse(false)) {
            catchUp();
        }
    }

    /** A swap can follow from anything that is done under the lock, since that is where plug-ins fail. */
    private void startCatchUpIfDue() {
        boolean due = supervisor != null && supervisor.isCatchingUp();
        if (due && !catchUpRuns) {
            Thread thread = new Thread(this::catchUp, "segcom catch-up of " + name);
            thread.setDaemon(true);
            thread.start();
        }
        catchUpRuns = due;
    }

    /** As {@link #locked}, but first gives a missing plug-in a few seconds to come back. */
    <R> R whenRunning(Function<PipelineSupervisor, R> action) {
        return locked(first -> {
            long left = TimeUnit.SECONDS.toNanos(LONGEST_WAIT_SECONDS);
            try {
                while (left > 0 && !locked(PipelineSupervisor::isRunning)) {
                    left = changed.awaitNanos(left);
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
            awaitOwnDecoder();
            locked(PipelineSupervisor::requireRunning);
            return locked(action);
        });
    }

    void changeIfOpen(Consumer<PipelineSupervisor> action) {
        ifOpen(open -> {
            change(action);
            return true;
        });
    }

    /** As {@link #locked}, but is empty if the session is closed. */
    <R> Optional<R> ifOpen(Function<PipelineSupervisor, R> action) {
        Optional<R> result;
        boolean delivers;
        lock.lock();
        try {
            result = Optional.ofNullable(supervisor).map(action);
        } finally {
            delivers = lock.getHoldCount() == 1 && watches.takeFed();
            startCatchUpIfDue();
            lock.unlock();
        }
        if (delivers) {
            watches.deliver();
        }
        return result;
    }
}
