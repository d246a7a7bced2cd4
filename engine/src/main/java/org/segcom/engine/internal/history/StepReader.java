package org.segcom.engine.internal.history;

import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.engine.internal.machine.BatchListener;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.trace.StepText;

/** Is told each step of a stretch of history with its meaning, at the speed at which chips take runs of data. */
abstract class StepReader implements BatchListener {
    static final int KIND_AND_VALUE = 0xFFF;

    private static final String WRITES_DATA = StepText.fixedMeaning(Cycle.of(Cycle.WRITE, 0, 0));

    /** Takes a step and its {@link Outcome}. */
    abstract void accept(long step, long time, long line, int outcome, String meaning);

    /** Tells whether reading may stop. Some more steps can follow. */
    abstract boolean hasEnough();

    /** Describing commands takes longer than executing them. Without this, each meaning is empty. */
    boolean needsMeanings() {
        return true;
    }

    final void read(HistoryReader history, long first, long end) {
        history.player(first).playTo(end, this, this::hasEnough);
    }

    @Override
    public final int apply(Machine machine, long time, int cycle, long line) {
        if (!Outcome.isStep(cycle)) {
            return machine.apply(time, cycle, line);
        }
        String meaning = needsMeanings() ? StepText.meaning(machine, cycle) : "";
        int outcome = machine.apply(time, cycle, line);
        String remark = StepText.remark(outcome);
        accept(machine.step() - 1, time, line, outcome, remark.isEmpty() ? meaning : meaning + remark);
        return outcome;
    }

    @Override
    public final void appliedRun(Machine machine, CycleBatch cycles, int from, int to) {
        long stepBeforeBatch = machine.step() - to;
        for (int index = from; index < to; index++) {
            accept(stepBeforeBatch + index, cycles.time(index), cycles.line(index), cycles.cycle(index), WRITES_DATA);
        }
    }
}
