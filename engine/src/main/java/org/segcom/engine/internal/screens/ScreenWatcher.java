package org.segcom.engine.internal.screens;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.session.ScreenWatch;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.pipeline.CycleObserver;

/** Follows a session's traffic for a {@link ScreenWatch}. All but {@link #deliver} and {@link #notes} need its lock. */
public final class ScreenWatcher {
    private final ScreenPlayer player;
    private final UpdateFinder finder;
    private final BurstCutter cutter;

    public ScreenWatcher(long settle, Consumer<ScreenWatch.Shown> receiver) {
        Pauses pauses = new Pauses();
        player = new ScreenPlayer(receiver);
        finder = new UpdateFinder(settle, pauses, player);
        cutter = new BurstCutter(settle, pauses, finder);
    }

    /** Makes a copy that may only be ended: it shares with the original whatever an ending does not change. */
    private ScreenWatcher(ScreenWatcher original, Consumer<ScreenWatch.Shown> receiver) {
        player = original.player.copy(receiver);
        finder = original.finder.copy(player);
        cutter = original.cutter.copyToFinish(finder);
    }

    /** Returns an observer that applies each cycle by way of another, if there is one. */
    public CycleObserver around(@Nullable CycleObserver inner) {
        return (machine, time, cycle, line) -> cutter.apply(machine, time, cycle, line, inner);
    }

    /**
     * Decides what it can from a pause after the last step, which has lasted this long so far.
     *
     * @param onlyAfterWait true for a trace, which a buffer may hold up anywhere, so that silence alone means nothing
     */
    public void idle(long duration, boolean onlyAfterWait) {
        if (!onlyAfterWait || cutter.isPausing()) {
            cutter.pausing(duration);
        }
    }

    /** Decides the rest of the traffic. There is no machine while the session waits for a plug-in. */
    public void end(Optional<Machine> machine) {
        machine.ifPresent(cutter::follow);
        cutter.finish();
    }

    /**
     * Gives another receiver what an end of the traffic would add to the screens that have been delivered, and returns the
     * notes. The watcher stays as it is.
     */
    public List<String> preview(Machine machine, Consumer<ScreenWatch.Shown> receiver) {
        ScreenWatcher copy = new ScreenWatcher(this, receiver);
        copy.end(Optional.of(machine));
        copy.deliver();
        return copy.notes();
    }

    /** Gives the receiver the screens that have been decided. */
    public void deliver() {
        player.run();
    }

    public List<String> notes() {
        return Stream.concat(finder.notes().stream(), player.notes().stream()).toList();
    }
}
