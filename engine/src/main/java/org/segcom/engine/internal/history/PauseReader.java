package org.segcom.engine.internal.history;

import org.segcom.api.bus.Cycle;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.machine.Machine;

/** Reads the state at a time within the pause after a position. */
public final class PauseReader {
    private PauseReader() {}

    public static Snapshot snapshot(HistoryReader history, long position, long time) {
        return history.snapshot(machine(history, position, time));
    }

    public static Screen screen(HistoryReader history, long position, long time) {
        Machine machine = machine(history, position, time);
        return new DrivenGlass(machine, machine.beganLate()).screen();
    }

    private static Machine machine(HistoryReader history, long position, long time) {
        CyclePlayer player = history.player(position);
        Machine machine = player.machine();
        while (player.nextCycle()) {
            if (player.cursor().tag() == RecordLog.STEP || player.time() > time) {
                long until = Math.min(time, player.time());
                if (until > machine.place().time()) {
                    machine.apply(
                            until, Cycle.of(Cycle.WAIT, 0, 0), machine.place().line());
                }
                break;
            }
            player.apply();
        }
        return machine;
    }
}
