package org.segcom.engine.internal.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.session.ScreenWatch;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.pipeline.Pipeline;
import org.segcom.engine.internal.screens.ScreenWatcher;
import org.segcom.engine.internal.swap.PipelineSupervisor;

/** The {@link ScreenWatch}es of a session. They see its cycles under its lock, and give their screens outside. */
final class Watches {
    private final SessionLock lock;
    private final List<ScreenWatcher> watchers = new CopyOnWriteArrayList<>();
    private boolean fed;

    Watches(SessionLock lock) {
        this.lock = lock;
    }

    ScreenWatch start(long settle, Consumer<ScreenWatch.Shown> receiver) {
        if (settle < ScreenWatch.BY_PATTERN) {
            throw new IllegalArgumentException("A time to settle cannot be negative");
        }
        ScreenWatcher watcher = new ScreenWatcher(settle, receiver);
        watchers.add(watcher);
        return () -> {
            lock.ifOpen(open -> end(watcher, open));
            watcher.deliver();
            return watcher.notes();
        };
    }

    /** Returns an observer for some traffic that serves the watches as well as a load's own observer. */
    @Nullable
    CycleObserver around(@Nullable CycleObserver ofLoad) {
        CycleObserver outermost = ofLoad;
        for (ScreenWatcher watcher : watchers) {
            outermost = watcher.around(outermost);
            fed = true;
        }
        return outermost;
    }

    boolean isEmpty() {
        return watchers.isEmpty();
    }

    /** Tells whether traffic has come since the last call. */
    boolean takeFed() {
        boolean answer = fed;
        fed = false;
        return answer;
    }

    void idle(long duration, boolean onlyAfterWait) {
        watchers.forEach(watcher -> watcher.idle(duration, onlyAfterWait));
        fed = true;
    }

    void deliver() {
        for (ScreenWatcher watcher : List.copyOf(watchers)) {
            try {
                watcher.deliver();
            } catch (RuntimeException | Error thrown) {
                watchers.remove(watcher);
                throw thrown;
            }
        }
    }

    /** Lets each watch decide its last screens, which it gives when it is finished. */
    void endAll(PipelineSupervisor supervisor) {
        watchers.forEach(watcher -> end(watcher, supervisor));
    }

    private boolean end(ScreenWatcher watcher, PipelineSupervisor supervisor) {
        if (watchers.remove(watcher)) {
            watcher.end(supervisor.query(Pipeline::machine));
        }
        return true;
    }
}
