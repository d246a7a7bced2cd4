package org.segcom.itest.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.Time;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.Bus;

/** The bus cycles that firmware makes. They also go to a model, which gives the answers to reads. */
final class CycleScript {
    /** A cycle, or with {@link Cycle#WAIT} a pause in nanoseconds. */
    record Step(int cycle, long pause) {}

    final List<Step> steps = new ArrayList<>();

    /** The step at which the start-up is over. */
    int endOfStartUp;

    /** Names the driver, if it is that of another chip. */
    String driver = "";

    private final Bus chip;
    private final boolean polls;
    private int selects = 1;

    CycleScript(Bus chip, boolean polls) {
        this.chip = chip;
        this.polls = polls;
    }

    CycleScript select(int mask) {
        selects = mask;
        chip.select(IntStream.of(1, 2).filter(select -> (mask & select) != 0).toArray());
        return this;
    }

    CycleScript command(int... bytes) {
        for (int value : bytes) {
            poll();
            chip.command(value);
            add(Cycle.COMMAND, value);
        }
        return this;
    }

    CycleScript data(int... bytes) {
        for (int value : bytes) {
            poll();
            chip.data(value);
            add(Cycle.WRITE, value);
        }
        return this;
    }

    CycleScript read() {
        poll();
        add(Cycle.READ, chip.read());
        return this;
    }

    CycleScript pause(long microseconds) {
        chip.idle(microseconds * Time.US);
        steps.add(new Step(Cycle.of(Cycle.WAIT, 0, 0), microseconds * 1000));
        return this;
    }

    private void poll() {
        if (polls && selects != 3) {
            add(Cycle.STATUS, chip.status());
        }
    }

    private void add(int kind, int value) {
        steps.add(new Step(Cycle.of(kind, selects, value), 0));
    }
}
