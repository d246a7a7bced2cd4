package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.bus.Cycle;
import org.segcom.api.session.LoadListener;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.pipeline.PackedScreen;

/** Takes the screen at the end of each interval that had traffic or movement, so idle time costs nothing. */
final class ScreenSampler implements CycleObserver {
    /** Of a longer pause, the rest of a scroll is left out, so that a wait of hours cannot fill the heap. */
    private static final int MOST_SAMPLES_A_PAUSE = 3000;

    private final LoadListener listener;
    private final long interval;
    private final List<Sample> samples = new ArrayList<>();
    private boolean started;
    private long due;

    private record Sample(long time, PackedScreen screen) {}

    ScreenSampler(LoadListener listener) {
        this.listener = listener;
        interval = listener.frameInterval();
    }

    @Override
    public int apply(Machine machine, long time, int cycle, long line) {
        for (int samples = 0;
                started && due <= time && samples < MOST_SAMPLES_A_PAUSE && machine.isMoving();
                samples++) {
            machine.apply(due, Cycle.of(Cycle.WAIT, 0, 0), line);
            take(machine, due);
            due += interval;
        }
        if (Outcome.isStep(cycle) && (!started || time >= due)) {
            take(machine, started ? due : time);
            due = started ? due + ((time - due) / interval + 1) * interval : time + interval;
            started = true;
        }
        return machine.apply(time, cycle, line);
    }

    @Override
    public void end(Machine machine) {
        long now = machine.place().time();
        take(machine, started ? Math.min(due, now) : now);
    }

    @Override
    public void deliver() {
        samples.forEach(sample -> listener.shown(sample.time(), sample.screen().unpack()));
        samples.clear();
    }

    private void take(Machine machine, long time) {
        samples.add(new Sample(time, new PackedScreen(new DrivenGlass(machine, machine.beganLate()).screen())));
    }
}
