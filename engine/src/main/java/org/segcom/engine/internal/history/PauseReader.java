package org.segcom.engine.internal.history;

import java.util.List;
import org.segcom.api.bus.Cycle;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.log.RecordLog;
import org.segcom.engine.internal.machine.Machine;

/** Reads the state at a time within the pause after a position. */
public final class PauseReader {
    private PauseReader() {}

    public static Snapshot snapshot(HistoryReader history, long position, long time) {
        return Snapshots.take(
                machine(history, position, time),
                history.beganLate(),
                InputFindings.NONE,
                history.screenshots().upTo(position),
                findings -> List.of());
    }

    public static Screen screen(HistoryReader history, long position, long time) {
        return new DrivenGlass(machine(history, position, time), history.beganLate()).screen();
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
