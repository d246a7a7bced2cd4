package org.segcom.engine.internal.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.session.History;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.log.Checkpoints;
import org.segcom.engine.internal.log.RecordCursor;
import org.segcom.engine.internal.log.RecordLogView;
import org.segcom.engine.internal.machine.BatchListener;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.ScreenshotList;
import org.segcom.engine.internal.trace.StepText;

/**
 * Reads a session's history by playing the cycle log into a machine of its own, from the nearest checkpoint.
 *
 * @param startWasLate judged on all the traffic, since its start alone cannot tell
 */
public record HistoryReader(
        MachineConfig config,
        RecordLogView cycles,
        List<Checkpoints.Stored> checkpoints,
        List<PinConnection> connections,
        ScreenshotList screenshots,
        boolean startWasLate) {

    public Snapshot at(long position) {
        CyclePlayer player = player(position);
        if (position >= cycles.steps()) {
            // After the last step, the picture may go on moving, or its clock may stop.
            player.nextStep();
        } else if (position > 0) {
            player.finishInstant();
        }
        return snapshot(player.machine());
    }

    Snapshot snapshot(Machine machine) {
        return Snapshots.take(
                machine,
                machine.beganLate(),
                InputFindings.NONE,
                screenshots.upTo(machine.step()),
                findings -> List.of());
    }

    public List<History.Step> steps(long first, int count) {
        List<History.Step> steps = new ArrayList<>();
        CyclePlayer player = player(first);
        while (steps.size() < count && player.nextStep()) {
            steps.add(StepText.apply(player.machine(), player.time(), player.cycle(), player.line()));
        }
        return steps;
    }

    public long positionAt(long time) {
        RecordCursor cursor = cycles.before(time);
        long position = cursor.steps();
        while (cursor.next() && cursor.time() <= time) {
            position = cursor.steps();
        }
        return position;
    }

    /** Returns the step of the last checkpoint at or before a position, or 0. */
    long checkpointBefore(long position) {
        return checkpointAt(position).map(Checkpoints.Stored::step).orElse(0L);
    }

    /** Returns a player at a position, or at the nearer end if the position lies outside the history. */
    CyclePlayer player(long position) {
        CyclePlayer player = checkpointAt(position)
                .flatMap(found -> Machine.resume(config, found.load())
                        .map(machine -> new CyclePlayer(machine, cycles.fromRecord(found.records()), connections)))
                .orElseGet(() -> new CyclePlayer(new Machine(config), cycles.fromRecord(0), connections));
        player.machine().foresee(startWasLate);
        player.playTo(position, BatchListener.NONE, () -> false);
        return player;
    }

    private Optional<Checkpoints.Stored> checkpointAt(long position) {
        return checkpoints.stream().filter(found -> found.step() <= position).reduce((earlier, later) -> later);
    }
}
