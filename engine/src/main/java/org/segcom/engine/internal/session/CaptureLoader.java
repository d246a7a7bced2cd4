package org.segcom.engine.internal.session;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.session.LoadListener;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.wiring.ChannelMapping;

/** Reads one capture or trace into a session. */
final class CaptureLoader {
    private final EngineSession session;
    private final SessionLock lock;
    private final SessionInput input;

    private final Capture capture;
    private final LoadListener listener;
    private final @Nullable CycleObserver observer;
    private boolean reachedLimit;

    /** How far the session's clock is ahead of the capture's. */
    private long offset;

    CaptureLoader(EngineSession session, Capture capture, LoadListener listener, @Nullable CycleObserver observer) {
        this.session = session;
        lock = session.lock();
        input = session.input();

        this.capture = capture;
        this.listener = listener;
        this.observer = observer;
    }

    void load() {
        // Whether the traffic began late is judged on all of it, so what lies past a limit goes to a second session.
        boolean looksAhead =
                (listener.untilTime() != Long.MAX_VALUE || listener.untilLine() != Long.MAX_VALUE) && !capture.isLive();
        try (EngineSession whole = looksAhead ? session.scratch() : null) {
            if (capture instanceof PinCapture pins) {
                edges(pins, whole);
            } else if (capture instanceof CycleCapture cycles) {
                cycles(cycles, whole);
            } else {
                throw new InputException(capture.name() + ": its reader gives neither pin edges nor bus cycles");
            }
            if (whole != null
                    && whole.input().isTrueOfMachine(Machine::sawStartUp)
                    && input.isTrueOfMachine(Machine::beganLate)) {
                CycleBatch verdict = new CycleBatch();
                lock.change(supervisor -> {
                    verdict.add(
                            input.clock().now(),
                            Machine.STARTS_UP_LATER,
                            supervisor.require(
                                    pipeline -> pipeline.machine().place().line()));
                    input.feed(input.clock().now(), null, sink -> sink.cycles(verdict));
                });
            }
        }
        if (observer != null) {
            lock.locked(supervisor -> supervisor.query(pipeline -> {
                observer.end(pipeline.machine());
                return true;
            }));
            observer.deliver();
        }
        input.addReaderFindings(capture, offset, listener);
    }

    private void cycles(CycleCapture cycles, @Nullable EngineSession whole) {
        offset = lock.locked(supervisor -> input.clock().now());
        CycleFeeder feeder = new CycleFeeder(session, capture.name(), listener, observer);
        Optional<CycleFeeder> ahead = Optional.ofNullable(whole)
                .map(other -> new CycleFeeder(other, capture.name(), LoadListener.NONE, null));
        Runnable onIdle = () -> {
            feeder.idle();
            input.idleAfterWait(IdleTimer.IDLE);
        };
        try (IdleTimer timer = new IdleTimer(onIdle)) {
            if (cycles.isLive()) {
                timer.start();
            }
            read(
                    sink -> cycles.read(batch -> timer.feed(() -> sink.test(batch))),
                    feeder::accept,
                    whole,
                    (CycleBatch batch) -> ahead.orElseThrow().accept(batch));
        } finally {
            feeder.finish();
        }
        ahead.ifPresent(CycleFeeder::finish);
    }

    private void edges(PinCapture pins, @Nullable EngineSession whole) {
        if (listener.untilLine() != Long.MAX_VALUE) {
            throw new InputException(capture.name() + ": only a trace can stop at a line; give a time, such as 20ms");
        }
        ChannelMapping mapping = map(pins);
        PinConnection connection = mapping.connection(pins.resolution(), true);
        EdgeFeeder feeder = new EdgeFeeder(session, connection, mapping.flipped(), listener.untilTime(), observer);
        Optional<EdgeFeeder> ahead = Optional.ofNullable(whole)
                .map(other -> new EdgeFeeder(other, connection, mapping.flipped(), Long.MAX_VALUE, null));
        try (IdleTimer timer = new IdleTimer(() -> input.idle(IdleTimer.IDLE, observer))) {
            if (pins.isSilentWhenIdle()) {
                timer.start();
            }
            read(
                    sink -> pins.read(mapping.selection(), batch -> timer.feed(() -> sink.test(batch))),
                    feeder::accept,
                    whole,
                    (EdgeBatch batch) -> ahead.orElseThrow().accept(batch));
        }
        feeder.finish(reachedLimit);
        ahead.ifPresent(other -> other.finish(false));
        offset = feeder.offset();
    }

    private ChannelMapping map(PinCapture pins) {
        try {
            return input.map(pins.channels());
        } catch (InputException unwired) {
            throw new InputException(capture.name() + ": " + unwired.getMessage(), unwired);
        }
    }

    /**
     * Reads the capture's batches.
     *
     * @param feeder takes one, and tells whether it ended before the limit
     * @param lookAhead gives one to the whole session, if there is one, until that has seen a start-up
     */
    private <B> void read(
            Consumer<Predicate<B>> reader, Predicate<B> feeder, @Nullable EngineSession whole, Predicate<B> lookAhead) {
        try {
            reader.accept(batch -> {
                reachedLimit = reachedLimit || !feeder.test(batch);
                if (observer != null) {
                    observer.deliver();
                }
                boolean searching =
                        whole != null && !whole.input().isTrueOfMachine(Machine::sawStartUp) && lookAhead.test(batch);
                return listener.progressed(capture.progress()) && (!reachedLimit || searching);
            });
        } catch (InputException fault) {
            // The user has left out what lies past the limit, and so its faults too.
            if (!reachedLimit) {
                throw fault;
            }
        }
    }
}
