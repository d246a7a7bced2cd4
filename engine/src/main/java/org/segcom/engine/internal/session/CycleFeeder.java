package org.segcom.engine.internal.session;

import java.util.OptionalInt;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.I2cCycles;
import org.segcom.api.session.LoadListener;
import org.segcom.engine.internal.log.SpelledName;
import org.segcom.engine.internal.log.TrafficSink;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.pipeline.Pipeline;

/** Moves one stream of cycles onto the session's clock, fills in their selects and stops at a limit. For one thread. */
final class CycleFeeder {
    private final SessionLock lock;
    private final SessionInput input;
    private final String name;
    private final LoadListener listener;
    private final @Nullable CycleObserver observer;
    private final long untilLine;
    private final CycleBatch staged = new CycleBatch();
    private final SpelledName spelled = new SpelledName();
    private final ScreenshotNames names = new ScreenshotNames();
    private final @Nullable SelectFilter filter;
    private long untilTime;
    private int selection = 1;
    private long clock;
    private boolean reachedLimit;

    /** Raw I2C transfers have been fed, of which the decoder may still hold some. */
    private boolean inTransfers;

    CycleFeeder(EngineSession session, String name, LoadListener listener, @Nullable CycleObserver observer) {
        lock = session.lock();
        input = session.input();
        this.name = name;
        this.listener = listener;
        this.observer = observer;
        untilTime = listener.untilTime();
        untilLine = listener.untilLine();
        OptionalInt firstSelect = session.options().firstSelect();
        filter = firstSelect.isPresent() ? new SelectFilter(firstSelect.getAsInt()) : null;
    }

    /** Sets another limit, on the stream's own clock. */
    void stopAt(long time) {
        untilTime = time;
    }

    /** Feeds a batch, and tells whether more is wanted. */
    boolean accept(CycleBatch cycles) {
        boolean answering = listener.wantsAnswers();
        int next = 0;
        while (next < cycles.size() && !reachedLimit) {
            int from = next;
            if (answering && Cycle.isRead(cycles.cycle(from))) {
                next++;
                answer(cycles, from).ifPresent(listener::answered);
            } else {
                int to = answering ? nextRead(cycles, from) : cycles.size();
                next = lock.locked(supervisor -> feed(supervisor.moduleInterface(), cycles, from, to));
            }
        }
        if (answering) {
            finish();
        }
        return !reachedLimit;
    }

    /** Brings the chip up to date with all that has been fed. */
    void finish() {
        if (inTransfers) {
            inTransfers = false;
            lock.change(supervisor -> {
                long now = input.clock().now();
                input.feed(now, observer, sink -> sink.finish(now));
            });
        }
    }

    /** Says that a pipe has fallen silent, so that a decoder which has seen enough need not wait for more. */
    void idle() {
        if (inTransfers) {
            lock.change(supervisor -> input.feed(input.clock().now(), observer, sink -> sink.idle(IdleTimer.IDLE)));
        }
    }

    private OptionalInt answer(CycleBatch cycles, int read) {
        return lock.whenRunning(supervisor -> {
            feed(supervisor.moduleInterface(), cycles, read, read + 1);
            // Another display reads as 00, so that firmware which polls its busy flag goes on.
            int answer = filter != null && filter.leftOutLast() ? 0 : supervisor.require(Pipeline::lastAnswer);
            return reachedLimit ? OptionalInt.empty() : OptionalInt.of(answer);
        });
    }

    private static int nextRead(CycleBatch cycles, int from) {
        int next = from;
        while (next < cycles.size() && !Cycle.isRead(cycles.cycle(next))) {
            next++;
        }
        return next;
    }

    /** Feeds cycles up to an index, the limit or a select that the module lacks, and returns where it stopped. */
    private int feed(ModuleInterface module, CycleBatch cycles, int from, int to) {
        long offset = input.clock().now() - clock;
        int missing = -1 << module.selects();
        if (inTransfers) {
            // Between two batches, another thread may have connected the pins.
            beginTransfers(cycles, from);
        }
        boolean unlimited = untilTime == Long.MAX_VALUE && untilLine == Long.MAX_VALUE;
        int named = unlimited && offset == 0 && to - from == cycles.size() ? namedSelects(cycles) : 0;
        if (named != 0 && (named & missing) == 0 && !inTransfers && filter == null) {
            // Nothing has to be changed, and a copy would take as long as the chip does.
            deliver(cycles, 0);
            return to;
        }
        boolean takesNibbles = module.fourBitMode().isPresent();

        int next = from;
        staged.clear();
        for (; next < to; next++) {
            int cycle = filter == null ? cycles.cycle(next) : filter.apply(cycles.cycle(next), module.selects());
            if (cycles.time(next) > untilTime || cycles.line(next) > untilLine) {
                reachedLimit = true;
                if (Cycle.kind(cycle) == Cycle.WAIT && cycles.line(next) <= untilLine && untilTime >= clock) {
                    // A picture may move during the part of the wait that is left in.
                    staged.add(untilTime + offset, cycle, cycles.line(next));
                }
                break;
            }
            if ((Cycle.selects(cycle) & missing) != 0 || (!takesNibbles && (cycle & Cycle.NIBBLE) != 0)) {
                break;
            }
            if (Cycle.isAccess(cycle) && !inTransfers) {
                staged.add(cycles.time(next) + offset, selected(cycle), cycles.line(next));
            } else {
                stageOther(cycle, cycles, next, offset);
            }
        }
        deliverStaged(offset);
        if (next < to && !reachedLimit) {
            int selects = filter == null ? Cycle.selects(cycles.cycle(next)) : 0;
            throw fault(
                    cycles,
                    next,
                    module.lacking(selects)
                            .map(lack -> lack + SelectFilter.advice(selects))
                            .orElse(module.id() + " has no 4-bit bus, so it takes no nibbles"));
        }
        return next;
    }

    private int selected(int cycle) {
        return Cycle.selects(cycle) == Cycle.CURRENT_SELECTS ? cycle | Cycle.of(0, selection, 0) : cycle;
    }

    /** Takes any cycle but the commonest, an access that follows no raw transfer. */
    private void stageOther(int cycle, CycleBatch cycles, int index, long offset) {
        int kind = Cycle.kind(cycle);
        if (kind == Cycle.SELECT) {
            selection = Cycle.selects(cycle);
            return;
        }
        if (kind == Cycle.I2C && !inTransfers) {
            deliverStaged(offset);
            beginTransfers(cycles, index);
        } else if (kind == Cycle.SCREENSHOT || (inTransfers && kind != Cycle.I2C && kind != Cycle.WAIT)) {
            deliverStaged(offset);
            finish();
        }
        if (kind == Cycle.SCREENSHOT) {
            spell(cycles, index, offset);
        } else {
            boolean hasSelects = Cycle.isAccess(cycle) || kind == Cycle.END;
            staged.add(cycles.time(index) + offset, hasSelects ? selected(cycle) : cycle, cycles.line(index));
        }
    }

    /** A host that waits for answers cannot wait for a decoder that looks ahead. */
    private void beginTransfers(CycleBatch cycles, int index) {
        try {
            input.connectForTransfers(!listener.wantsAnswers());
        } catch (InputException refused) {
            throw fault(cycles, index, String.valueOf(refused.getMessage()));
        }
        inTransfers = true;
    }

    private void spell(CycleBatch cycles, int index, long offset) {
        spelled.add(cycles.cycle(index)).ifPresent(screenshot -> {
            long line = cycles.line(index);
            names.refusal(screenshot, line).ifPresent(cause -> {
                throw fault(cycles, index, cause);
            });
            long time = cycles.time(index);
            deliver(time, sink -> sink.screenshot(time + offset, screenshot, line));
            names.overflow(input).ifPresent(cause -> {
                throw fault(cycles, index, cause);
            });
        });
    }

    private InputException fault(CycleBatch cycles, int index, String cause) {
        return new InputException(name, new Place(cycles.time(index), cycles.line(index), 0).toString(), cause);
    }

    /** Returns all the selects of a batch, or 0 unless each cycle is an access that names its own. */
    private static int namedSelects(CycleBatch cycles) {
        int all = 0;
        int negativeIfUnnamed = 0;
        for (int i = 0; i < cycles.size(); i++) {
            all |= cycles.cycle(i);
            negativeIfUnnamed |= Cycle.selects(cycles.cycle(i)) - 1;
        }
        return Cycle.isAccess(all) && negativeIfUnnamed >= 0 ? Cycle.selects(all) : 0;
    }

    private void deliverStaged(long offset) {
        if (staged.size() > 0) {
            deliver(staged, offset);
            staged.clear();
        }
    }

    /** Hands over cycles whose times lie an offset after the stream's own. */
    private void deliver(CycleBatch cycles, long offset) {
        int last = cycles.size() - 1;
        long end = cycles.time(last) - offset + duration(cycles.cycle(last));
        deliver(end, inTransfers ? sink -> sink.transfers(cycles) : sink -> sink.cycles(cycles));
    }

    private static long duration(int cycle) {
        if (Cycle.kind(cycle) == Cycle.I2C) {
            return I2cCycles.duration(cycle);
        }
        return Cycle.isAccess(cycle) ? Cycle.TRACE_STEP : 0;
    }

    /** Hands over traffic that ends at a time on the stream's own clock. */
    private void deliver(long end, Consumer<TrafficSink> traffic) {
        input.feed(input.clock().after(Math.max(0, end - clock)), observer, traffic);
        clock = Math.max(clock, end);
    }
}
