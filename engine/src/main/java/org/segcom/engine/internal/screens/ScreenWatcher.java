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

    /** Gives the receiver the screens that have been decided. */
    public void deliver() {
        player.run();
    }

    public List<String> notes() {
        return Stream.concat(finder.notes().stream(), player.notes().stream()).toList();
    }
}
