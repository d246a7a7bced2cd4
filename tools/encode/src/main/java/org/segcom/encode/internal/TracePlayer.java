package org.segcom.encode.internal;

import java.util.function.Predicate;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.I2cCycles;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.StatusDuringWrites;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Session;
import org.segcom.api.transport.Encoder;

/**
 * Passes each batch of a trace to a session, and then to an encoder with the session's answers.
 *
 * <p>Bytes normally follow each other at the speed of the bus. Around a wait, in status polls and during the reset
 * time the trace may rely on time passing, so there they come no sooner than they do in the trace.
 */
final class TracePlayer implements CycleCapture, LoadListener {
    private final CycleCapture trace;
    private final Encoder encoder;
    private final AccessEncoder accesses;
    private final ChipInfo chip;
    private final boolean sendsStatus;
    private final long resetTime;
    private final int[] answers = new int[CycleBatch.CAPACITY];
    private int answersGiven;
    private int answersTaken;

    private int selects = 1;
    private boolean anyAccess;
    private boolean keepTraceTiming;
    private long traceTime;
    private long resettingUntil;
    /** The encoder's time by which the last access would have ended in the trace. */
    private long stepEnd;

    TracePlayer(CycleCapture trace, Encoder encoder, AccessEncoder accesses, ChipInfo chip, BusProfile profile) {
        sendsStatus = profile.option(StatusDuringWrites.class).isPresent();
        this.accesses = accesses;
        this.trace = trace;
        this.encoder = encoder;
        this.chip = chip;
        resetTime = chip.resetLimits().stream()
                .filter(limit -> limit.interval() == Interval.RESET_RECOVERY)
                .mapToLong(Limit::minimum)
                .sum();
    }

    void playThrough(Session session) {
        // Left to the encoder, this opening pause would count as part of the first byte's time.
        encoder.idle(Cycle.TRACE_STEP);
        session.load(this, this);
        encoder.finish();
    }

    @Override
    public void read(Predicate<CycleBatch> session) {
        CycleBatch copy = new CycleBatch();
        trace.read(batch -> {
            boolean more = true;
            // Half a batch at a time leaves room for a status read before each write.
            for (int from = 0; from < batch.size() && more; from += CycleBatch.CAPACITY / 2) {
                int to = Math.min(batch.size(), from + CycleBatch.CAPACITY / 2);
                more = session.test(withStatusReads(batch, from, to, copy));
                play(batch, from, to);
            }
            return more;
        });
    }

    private CycleBatch withStatusReads(CycleBatch batch, int from, int to, CycleBatch copy) {
        copy.clear();
        answersGiven = 0;
        answersTaken = 0;
        for (int index = from; index < to; index++) {
            int cycle = batch.cycle(index);
            if (carriesStatus(cycle)) {
                copy.add(batch.time(index), Cycle.of(Cycle.STATUS, Cycle.selects(cycle), 0), batch.line(index));
            }
            if (Cycle.kind(cycle) != Cycle.SCREENSHOT) {
                copy.add(batch.time(index), cycle, batch.line(index));
            }
        }
        return copy;
    }

    private boolean carriesStatus(int cycle) {
        return sendsStatus && Cycle.isAccess(cycle) && !Cycle.isRead(cycle);
    }

    private void play(CycleBatch batch, int from, int to) {
        for (int index = from; index < to; index++) {
            try {
                play(batch.time(index), batch.cycle(index));
            } catch (InputException refused) {
                throw new InputException(name(), "line " + batch.line(index), String.valueOf(refused.getMessage()));
            }
        }
    }

    private void play(long time, int cycle) {
        if (Cycle.kind(cycle) == Cycle.SCREENSHOT) {
            return;
        }
        long pause = VcdWriter.roundUp(time - traceTime);
        if (pause > 0 || keepTraceTiming) {
            encoder.idle(pause + Math.max(0, stepEnd - encoder.time()));
        }
        traceTime = time;
        if (Cycle.isAccess(cycle)) {
            access(cycle);
        } else if (Cycle.kind(cycle) == Cycle.SELECT) {
            selects = Cycle.selects(cycle);
        } else if (Cycle.kind(cycle) == Cycle.RESET) {
            reset(cycle);
        } else if (Cycle.kind(cycle) == Cycle.END) {
            encoder.cycle(cycle);
        } else if (Cycle.kind(cycle) == Cycle.I2C) {
            transfer(cycle);
        }
    }

    private void transfer(int cycle) {
        long duration = I2cCycles.duration(cycle);
        if (I2cCycles.isStart(cycle) && traceTime < resettingUntil) {
            // A faster clock must not bring a transfer into the reset time. A pause within it would end it.
            encoder.idle(Math.min(resettingUntil - traceTime, 2 * duration));
        }
        encoder.cycle(cycle);
        keepTraceTiming = false;
        traceTime += duration;
        anyAccess = true;
    }

    private void access(int cycle) {
        int kind = Cycle.kind(cycle);
        int value = Cycle.isRead(cycle) ? answers[answersTaken++] : Cycle.value(cycle);
        if (carriesStatus(cycle)) {
            encoder.cycle(Cycle.of(Cycle.STATUS_SEEN, 0, answers[answersTaken++]));
        }
        stepEnd = encoder.time() + Cycle.TRACE_STEP;
        int reached = Cycle.selects(cycle) == Cycle.CURRENT_SELECTS ? selects : Cycle.selects(cycle);
        accesses.access(kind, reached, value, (cycle & Cycle.NIBBLE) != 0);
        keepTraceTiming = kind == Cycle.STATUS || traceTime < resettingUntil;
        traceTime += Cycle.TRACE_STEP;
        anyAccess = true;
    }

    private void reset(int cycle) {
        if (chip.resetPin() != ChipInfo.ResetPin.NONE) {
            encoder.cycle(cycle);
            accesses.reset();
        } else if (anyAccess) {
            throw new InputException(
                    "the " + chip.partNumber() + " has no reset pin, so a reset can only come before the first byte");
        }
        resettingUntil = traceTime + resetTime;
    }

    @Override
    public boolean wantsAnswers() {
        return true;
    }

    @Override
    public void answered(int value) {
        answers[answersGiven++] = value;
    }

    @Override
    public String name() {
        return trace.name();
    }

    /** Does nothing, since whoever opened the trace closes it. */
    @Override
    public void close() {}
}
