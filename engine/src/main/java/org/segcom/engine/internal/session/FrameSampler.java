package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.bus.Cycle;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.LoadListener;
import org.segcom.engine.internal.diagnosis.Display;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.pipeline.Watcher;

/** Takes the screen at the end of each interval that had traffic or movement, so idle time costs nothing. */
final class FrameSampler implements Watcher {
    /** Of a longer pause, the rest of a scroll is left out, so that a wait of hours cannot fill the heap. */
    private static final int MOST_SHOTS_A_PAUSE = 3000;

    private final LoadListener listener;
    private final long interval;
    private final List<Shot> shots = new ArrayList<>();
    private boolean started;
    private long due;

    private record Shot(long time, Screen screen) {}

    FrameSampler(LoadListener listener) {
        this.listener = listener;
        interval = listener.frameInterval();
    }

    @Override
    public int apply(Machine machine, long time, int cycle, long line) {
        for (int shots = 0; started && due <= time && shots < MOST_SHOTS_A_PAUSE && machine.isMoving(); shots++) {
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
        shots.forEach(shot -> listener.shown(shot.time(), shot.screen()));
        shots.clear();
    }

    private void take(Machine machine, long time) {
        shots.add(new Shot(time, new Display(machine, machine.beganLate()).screen()));
    }
}
