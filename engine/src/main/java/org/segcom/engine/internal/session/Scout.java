package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.session.LoadListener;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.CycleObserver;

/**
 * Holds back the start of an input while a scratch session runs it. That learns what the traffic up to a moment cannot
 * tell: whether it began late, and the time and the step at which the load is to stop. Not thread-safe.
 *
 * @param <B> a batch of edges or of cycles
 */
abstract class Scout<B> implements CycleObserver, AutoCloseable {
    final EngineSession scratch;
    final RecordLog held = new RecordLog();

    private final List<Deferred> deferred = new ArrayList<>();
    private final EngineSession session;
    private final long steps;
    private final long stopTime;
    private long lastStepTime;
    private long stepsDue;
    private boolean hasPassedStop;
    private boolean isHolding = true;

    /** Takes the time at which a load stops, and how many steps are known to come by then. */
    interface Stop {
        void at(long time, long steps);
    }

    private record Deferred(long afterRecords, Runnable action) {}

    private Scout(EngineSession session, LoadListener limits) {
        this.session = session;
        steps = limits.untilStep();
        stopTime = limits.untilTime();
        scratch = session.scratch();
    }

    static Scout<EdgeBatch> ofEdges(EngineSession session, PinConnection connection, int flipped, LoadListener limits) {
        return new Scout<>(session, limits) {
            private final EdgeFeeder feeder = new EdgeFeeder(scratch, connection, flipped, Long.MAX_VALUE, this);

            @Override
            void hold(EdgeBatch edges) {
                held.append(edges);
            }

            @Override
            void run(EdgeBatch edges) {
                feeder.accept(edges);
            }

            @Override
            void finish() {
                feeder.finish(false);
            }

            @Override
            @Nullable
            EdgeBatch next(RecordCursor cursor, long end) {
                EdgeBatch edges = new EdgeBatch();
                while (!edges.isFull() && cursor.records() < end && cursor.next()) {
                    edges.add(cursor.time(), cursor.value(), (int) cursor.extra());
                }
                return edges.size() > 0 ? edges : null;
            }
        };
    }

    static Scout<CycleBatch> ofCycles(EngineSession session, String name, LoadListener limits) {
        return new Scout<>(session, limits) {
            private final CycleFeeder feeder = new CycleFeeder(scratch, name, LoadListener.NONE, this);

            @Override
            void hold(CycleBatch cycles) {
                held.append(RecordLog.CYCLE, cycles, 0, cycles.size());
            }

            @Override
            void run(CycleBatch cycles) {
                feeder.accept(cycles);
            }

            @Override
            void finish() {
                feeder.finish();
            }

            @Override
            @Nullable
            CycleBatch next(RecordCursor cursor, long end) {
                CycleBatch cycles = new CycleBatch();
                while (!cycles.isFull() && cursor.records() < end && cursor.next()) {
                    cycles.add(cursor.time(), cursor.value(), cursor.extra());
                }
                return cycles.size() > 0 ? cycles : null;
            }
        };
    }

    abstract void hold(B batch);

    abstract void run(B batch);

    abstract void finish();

    /** Returns the next batch of what is held before a record, if any is left. */
    abstract @Nullable B next(RecordCursor cursor, long end);

    boolean isHolding() {
        return isHolding;
    }

    /** Does something to the session in its turn, which is after the batches that have come so far. */
    void inTurn(Runnable action) {
        if (isHolding) {
            deferred.add(new Deferred(held.records(), action));
        } else {
            action.run();
        }
    }

    /** Takes a batch, and tells whether more is needed. */
    boolean take(B batch) {
        hold(batch);
        return succeeds(() -> run(batch)) && !hasSeenEnough();
    }

    /** Tells the session what has been learnt, and feeds it as much as it wants of what is held. It does so once. */
    void release(Stop stop, Predicate<B> feeder) {
        if (!isHolding) {
            return;
        }
        isHolding = false;
        if (!hasSeenEnough()) {
            succeeds(this::finish);
        }
        // After the last step of all, the load runs on to the end, as the last position of a history does.
        stop.at(hasPassedStop ? Math.min(stopTime, lastStepTime) : stopTime, stepsDue);
        if (scratch.input().isTrueOfMachine(machine -> machine.addressed() != 0)) {
            session.input().foresee(scratch.input().isTrueOfMachine(Machine::startWasLate));
        }
        RecordCursor cursor = held.view().fromRecord(0);
        deferred.add(new Deferred(held.records(), () -> {}));
        for (Deferred turn : deferred) {
            for (B batch; (batch = next(cursor, turn.afterRecords())) != null; ) {
                if (!feeder.test(batch)) {
                    return;
                }
            }
            turn.action().run();
        }
    }

    @Override
    public int apply(Machine machine, long time, int cycle, long line) {
        if (machine.step() < Math.max(1, steps)) {
            lastStepTime = time;
        }
        int outcome = machine.apply(time, cycle, line);
        stepsDue = time <= stopTime ? Math.min(steps, machine.step()) : stepsDue;
        hasPassedStop = machine.step() > steps;
        return outcome;
    }

    @Override
    public void close() {
        held.close();
        scratch.close();
    }

    private boolean hasSeenEnough() {
        return (steps == Long.MAX_VALUE || hasPassedStop) && scratch.input().isTrueOfMachine(Machine::isStartSettled);
    }

    /** The session meets the same fault for itself, unless that lies past its limit. */
    private static boolean succeeds(Runnable work) {
        try {
            work.run();
            return true;
        } catch (InputException fault) {
            return false;
        }
    }
}
