package org.segcom.engine.internal.machine;

import org.jspecify.annotations.Nullable;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.controller.ChipInfo;
import org.segcom.api.controller.Controller;
import org.segcom.api.finding.Rule;

/** Keeps a chip's reset, busy and execution times, and reports an access that comes before they are over. */
final class BusyTimer {
    private static final long LONG_AGO = Long.MIN_VALUE;

    private final ChipInfo.ResetPin pin;
    private final @Nullable Limit recovery;
    private final boolean takesEarlyAccesses;
    private final long deafTime;
    private final Rule earlyAccess;

    private long resetAt = LONG_AGO;
    private long resetEnds = LONG_AGO;
    private long busyEnds = LONG_AGO;
    private @Nullable Rule busyRule;
    private boolean pinAwayFromIdle;

    /** The limit behind the busy time, if an access within that is taken. */
    private @Nullable Limit busyAtWorst;

    private long busyFrom;

    /** Only the first command within that time is reported. */
    private boolean onlyNextCommand;

    /** The ordinary execution time of the last instruction, within which an access is reported but taken. */
    private @Nullable Limit execution;

    private @Nullable Rule executionRule;
    private long executedAt;
    private long executionEnds = LONG_AGO;

    /** The one field that the hot path reads: from this time on there is nothing to check. */
    private long readyFrom = LONG_AGO;

    BusyTimer(ChipInfo info) {
        pin = info.resetPin();
        takesEarlyAccesses = info.takesEarlyAccesses();
        deafTime = info.deafTime();
        // A chip whose working drivers all come early declares the rule itself, with less weight.
        earlyAccess = info.rules().stream()
                .filter(rule -> rule.id().equals(AccessRules.RESET_TIME.id()))
                .findFirst()
                .orElse(AccessRules.RESET_TIME);
        recovery = info.resetLimits().stream()
                .filter(limit -> limit.interval() == Interval.RESET_RECOVERY)
                .findFirst()
                .orElse(null);
    }

    /** Makes a timer for a chip, in the state of another timer. */
    BusyTimer(ChipInfo info, BusyTimer other) {
        this(info);
        resetAt = other.resetAt;
        resetEnds = other.resetEnds;
        busyEnds = other.busyEnds;
        busyRule = other.busyRule;
        busyAtWorst = other.busyAtWorst;
        busyFrom = other.busyFrom;
        onlyNextCommand = other.onlyNextCommand;
        pinAwayFromIdle = other.pinAwayFromIdle;
        execution = other.execution;
        executionRule = other.executionRule;
        executedAt = other.executedAt;
        executionEnds = other.executionEnds;
        readyFrom = other.readyFrom;
    }

    boolean isReady(long time) {
        return time >= readyFrom;
    }

    boolean hasPin() {
        return pin != ChipInfo.ResetPin.NONE;
    }

    /** Returns when the reset time and any busy time are over. */
    long readyAt() {
        return Math.max(resetEnds, busyEnds);
    }

    /**
     * Starts the reset time. An access that a capture is too coarse to place within it gets the benefit of the doubt.
     */
    void startReset(MachineState state) {
        resetAt = state.time;
        resetEnds = recovery == null ? LONG_AGO : resetAt + recovery.minimum() - state.samplingSlack();
        endBusy();
    }

    void endBusy() {
        busyEnds = LONG_AGO;
        executionEnds = LONG_AGO;
        update();
    }

    void startExecution(MachineState state, Limit time, Rule rule) {
        execution = time;
        executionRule = rule;
        executedAt = state.time;
        executionEnds = executedAt + time.minimum() - state.samplingSlack();
        update();
    }

    boolean isExecuting(long time) {
        return time < executionEnds;
    }

    void startBusy(MachineState state, long duration, Rule rule) {
        busyEnds = state.time + duration - state.samplingSlack();
        busyRule = rule;
        busyAtWorst = null;
        onlyNextCommand = false;
        update();
    }

    void startBusyAtWorst(MachineState state, Limit time, Rule rule) {
        startBusy(state, time.minimum(), rule);
        busyAtWorst = time;
        busyFrom = state.time;
    }

    void startCommandWait(MachineState state, Limit time, Rule rule) {
        startBusyAtWorst(state, time, rule);
        onlyNextCommand = true;
    }

    void setPin(boolean awayFromIdle) {
        pinAwayFromIdle = awayFromIdle;
        update();
    }

    Controller.Readiness readiness(long time) {
        if (time < resetEnds || (pinAwayFromIdle && pin == ChipInfo.ResetPin.LEVEL)) {
            return Controller.Readiness.RESETTING;
        }
        return time < busyEnds ? Controller.Readiness.BUSY : Controller.Readiness.READY;
    }

    /**
     * Reports what is wrong with an access that came before {@link #isReady}, and tells whether the chip takes it
     * anyway.
     *
     * @param time when the access began
     */
    boolean accepts(MachineState state, int cycle, long time) {
        boolean isStatus = Cycle.kind(cycle) == Cycle.STATUS;
        boolean taken = isStatus || readiness(time) == Controller.Readiness.READY;
        String source = recovery == null ? "" : recovery.source();
        if (pinAwayFromIdle && pin == ChipInfo.ResetPin.EITHER_EDGE) {
            // Assumed: the access still acts as on the bus in use.
            state.report(
                    AccessRules.RESET_LEVEL.citing(source),
                    0,
                    () -> CycleText.of(cycle) + " came while RST was at the level that selects the other interface");
        } else if (isStatus) {
            return true;
        } else if (taken) {
            reportDuringExecution(state, cycle, time);
        } else if (pinAwayFromIdle) {
            state.report(
                    AccessRules.RESET_HELD.citing(source),
                    0,
                    () -> CycleText.of(cycle) + " came while RST held the chip in reset, and was dropped");
        } else if (recovery != null && time < resetEnds && (!takesEarlyAccesses || time >= busyEnds)) {
            boolean executed = takesEarlyAccesses && (deafTime == 0 || time >= resetAt + deafTime);
            reportEarly(state, cycle, recovery, executed);
            return executed;
        } else if (busyRule != null && busyAtWorst != null && onlyNextCommand) {
            if (Cycle.kind(cycle) == Cycle.COMMAND) {
                reportEarlyCommand(state, cycle, busyRule, busyAtWorst, time - busyFrom);
                endBusy();
            }
            return true;
        } else if (busyRule != null && busyAtWorst != null) {
            reportTaken(state, cycle, busyRule, busyAtWorst, "the instruction", busyFrom, time);
            return true;
        } else if (busyRule != null) {
            long left = busyEnds - time;
            state.report(
                    busyRule,
                    0,
                    () -> CycleText.of(cycle) + " came while the chip had " + Time.format(left)
                            + " left to be busy, and was dropped");
        }
        return taken;
    }

    private void reportEarly(MachineState state, int cycle, Limit limit, boolean executed) {
        long waited = state.time - resetAt;
        state.report(
                        earlyAccess.citing(limit.source()),
                        0,
                        () -> CycleText.of(cycle) + " came " + Time.format(waited) + " after the reset, within "
                                + limit.symbol() + " of " + Time.format(limit.minimum())
                                + (executed ? ", and was executed" : ", and was dropped")
                                + "; on real chips the outcome varies from chip to chip")
                .measured(limit, waited, state.time);
    }

    private static void reportEarlyCommand(MachineState state, int cycle, Rule rule, Limit limit, long waited) {
        state.report(
                        rule,
                        0,
                        () -> CycleText.of(cycle) + " came " + Time.format(waited) + " after " + limit.symbol()
                                + ", and was executed; the datasheet asks for a wait of "
                                + Time.format(limit.minimum()))
                .measured(limit, waited, state.time);
    }

    private void reportDuringExecution(MachineState state, int cycle, long time) {
        Limit limit = execution;
        if (limit != null && executionRule != null && isExecuting(time) && state.isTimed()) {
            reportTaken(state, cycle, executionRule, limit, "the access", executedAt, time);
        }
    }

    private static void reportTaken(
            MachineState state, int cycle, Rule rule, Limit limit, String cause, long from, long time) {
        state.report(
                        rule,
                        0,
                        () -> CycleText.of(cycle) + " came " + Time.format(time - from) + " after " + cause
                                + " before it, which may take " + Time.format(limit.minimum())
                                + "; it was executed, but a slow chip loses it")
                .measured(limit, time - from, time);
    }

    private void update() {
        readyFrom = pinAwayFromIdle ? Long.MAX_VALUE : Math.max(readyAt(), executionEnds);
    }
}
