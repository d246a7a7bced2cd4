package org.segcom.engine.internal.session;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.segcom.api.Place;
import org.segcom.api.session.ScreenReplay;
import org.segcom.api.session.ScreenWatch;
import org.segcom.engine.internal.history.ScreenFinder;
import org.segcom.engine.internal.machine.MachineConfig;

/**
 * The {@link ScreenReplay}s of a session. Their machines are kept here and not in the handles, so that a host which holds
 * one keeps no replaced chip's bundle alive. Thread-safe.
 */
final class ScreenReplays {
    private final SessionLock lock;
    private final Map<Handle, ScreenFinder> finders = Collections.synchronizedMap(new WeakHashMap<>());

    ScreenReplays(SessionLock lock) {
        this.lock = lock;
    }

    ScreenReplay start(SessionHistory history) {
        Handle handle = new Handle(history);
        lock.locked(open -> {
            finders.put(
                    handle,
                    open.require(pipeline -> new ScreenFinder(pipeline.machine().config())));
            return true;
        });
        return handle;
    }

    /** Ends those whose models the session no longer runs. */
    void dropOutdated() {
        Optional<MachineConfig> running = lock.ifOpen(
                        open -> open.query(pipeline -> pipeline.machine().config()))
                .flatMap(config -> config);
        finders.values().removeIf(finder -> running.filter(finder::runs).isEmpty());
    }

    private final class Handle implements ScreenReplay {
        private final SessionHistory history;

        Handle(SessionHistory history) {
            this.history = history;
        }

        @Override
        public boolean isCurrent() {
            dropOutdated();
            return finders.containsKey(this);
        }

        @Override
        public boolean advance(Consumer<ScreenWatch.Shown> receiver, BooleanSupplier isEnough) {
            return history.read(reader -> finder().filter(finder -> finder.runs(reader.config()))
                    .orElseThrow(Handle::outdated)
                    .advance(reader, receiver, isEnough));
        }

        @Override
        public Place place() {
            return finder().orElseThrow(Handle::outdated).place();
        }

        @Override
        public List<String> preview(Consumer<ScreenWatch.Shown> receiver) {
            return finder().orElseThrow(Handle::outdated).preview(receiver);
        }

        private Optional<ScreenFinder> finder() {
            return Optional.ofNullable(finders.get(this));
        }

        private static IllegalStateException outdated() {
            return new IllegalStateException("The session has moved to another module or model");
        }
    }
}
