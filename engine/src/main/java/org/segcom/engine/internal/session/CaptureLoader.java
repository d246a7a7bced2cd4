package org.segcom.engine.internal.session;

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
    private long untilTime;
    private boolean reachedLimit;
    private boolean wantsMore = true;

    /** How far the session's clock is ahead of the capture's. */
    private long offset;

    CaptureLoader(EngineSession session, Capture capture, LoadListener listener, @Nullable CycleObserver observer) {
        this.session = session;
        lock = session.lock();
        input = session.input();

        this.capture = capture;
        this.listener = listener;
        this.observer = observer;
        untilTime = listener.untilTime();
    }

    void load() {
        try {
            if (capture instanceof PinCapture pins) {
                edges(pins);
            } else if (capture instanceof CycleCapture cycles) {
                cycles(cycles);
            } else {
                throw new InputException(capture.name() + ": its reader gives neither pin edges nor bus cycles");
            }
        } finally {
            stopMachine(Long.MAX_VALUE, Long.MAX_VALUE);
        }
        if (observer != null) {
            lock.locked(supervisor -> supervisor.query(pipeline -> {
                observer.end(pipeline.machine());
                return true;
            }));
            observer.deliver();
        }
        input.addReaderFindings(capture, offset, untilTime, listener.untilLine());
    }

    private boolean isLimited() {
        return Math.min(listener.untilTime(), Math.min(listener.untilLine(), listener.untilStep())) != Long.MAX_VALUE;
    }

    /** Has the machine take no more than so many further steps, and nothing after a time on the session's clock. */
    private void stopMachine(long steps, long time) {
        if (isLimited()) {
            lock.ifOpen(supervisor -> supervisor.query(pipeline -> {
                long done = pipeline.machine().step();
                pipeline.stopAt(done + Math.min(steps, Long.MAX_VALUE - done), time);
                return true;
            }));
        }
    }

    /** Passes a scout's stop on. Its clock and its steps are the session's only if that has had no traffic. */
    private Scout.Stop stopping(Scout.Stop feeder) {
        return (time, steps) -> {
            boolean isFirst = lock.locked(supervisor -> !input.clock().hasStarted());
            untilTime = time;
            stopMachine(listener.untilStep(), isFirst ? time : Long.MAX_VALUE);
            feeder.at(time, isFirst ? steps : 0);
        };
    }

    /** Tells whether a state is looked at before the input ends, so that it pays to know what follows. */
    private boolean needsScout() {
        if (capture.isLive()) {
            return isLimited() && !(listener.wantsAnswers() && listener.untilStep() == Long.MAX_VALUE);
        }
        boolean watched = listener.frameInterval() > 0 || !lock.watches().isEmpty();
        return isLimited() || (watched && input.isTrueOfMachine(machine -> machine.step() == 0));
    }

    private void cycles(CycleCapture cycles) {
        offset = lock.locked(supervisor -> input.clock().now());
        CycleFeeder feeder = new CycleFeeder(session, capture.name(), listener, observer);
        Runnable onIdle = () -> {
            feeder.idle();
            input.idleAfterWait(IdleTimer.IDLE);
        };
        try (Scout<CycleBatch> scout = needsScout() ? Scout.ofCycles(session, capture.name(), listener) : null) {
            StatedPins pins = new StatedPins(session, observer);
            Consumer<Runnable> inTurn = scout == null ? Runnable::run : scout::inTurn;
            cycles.onSetup(comments -> input.setups().add(capture.name(), comments));
            cycles.onPinLevel(level -> inTurn.accept(() -> pins.set(level)));
            read(
                    cycles::read,
                    feeder::accept,
                    (time, steps) -> feeder.stopAt(time),
                    scout,
                    cycles.isLive() ? onIdle : null);
        } finally {
            feeder.finish();
        }
    }

    private void edges(PinCapture pins) {
        if (listener.untilLine() != Long.MAX_VALUE) {
            throw new InputException(capture.name() + ": only a trace can stop at a line; give a time, such as 20ms");
        }
        ChannelMapping mapping = map(pins);
        PinConnection connection = mapping.connection(pins.resolution(), true);
        EdgeFeeder feeder = new EdgeFeeder(session, connection, mapping.flipped(), untilTime, observer);
        try (Scout<EdgeBatch> scout =
                needsScout() ? Scout.ofEdges(session, connection, mapping.flipped(), listener) : null) {
            read(
                    sink -> pins.read(mapping.selection(), sink),
                    feeder::accept,
                    feeder::stopAt,
                    scout,
                    pins.isSilentWhenIdle() ? () -> input.idle(IdleTimer.IDLE, observer) : null);
        }
        feeder.finish(reachedLimit);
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
     * @param limit gives the feeder another time limit
     * @param onIdle what to do when a live input falls silent
     */
    private <B> void read(
            Consumer<Predicate<B>> reader,
            Predicate<B> feeder,
            Scout.Stop limit,
            @Nullable Scout<B> scout,
            @Nullable Runnable onIdle) {
        Predicate<B> feed = batch -> {
            reachedLimit = !feeder.test(batch);
            if (observer != null) {
                observer.deliver();
            }
            wantsMore = listener.progressed(capture.progress()) && !reachedLimit;
            return wantsMore;
        };
        Runnable release = () -> {
            if (scout != null) {
                scout.release(stopping(limit), feed);
            }
        };
        Predicate<B> take = batch -> {
            if (scout == null || !scout.isHolding()) {
                return feed.test(batch);
            }
            if (scout.take(batch)) {
                return listener.progressed(capture.progress());
            }
            release.run();
            return wantsMore;
        };
        try (IdleTimer timer = new IdleTimer(() -> {
            if (onIdle != null && (scout == null || !scout.isHolding())) {
                onIdle.run();
            }
        })) {
            if (onIdle != null) {
                timer.start();
            }
            reader.accept(batch -> timer.feed(() -> take.test(batch)));
        } catch (InputException fault) {
            release.run();
            // The user has left out what lies past the limit, and so its faults too.
            if (!reachedLimit) {
                throw fault;
            }
        }
        release.run();
    }
}
