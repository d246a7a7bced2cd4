package org.segcom.engine.internal.history;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.segcom.api.Place;
import org.segcom.api.session.ScreenWatch;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.screens.ScreenWatcher;

/** Plays a history past a {@link ScreenWatcher}, a part at a time. Not thread-safe. */
public final class ScreenFinder {
    private static final int RECORDS_BETWEEN_DELIVERIES = 256;

    private final Machine machine;
    private final ScreenWatcher watcher;
    private final CycleObserver observer;
    private Consumer<ScreenWatch.Shown> receiver = shown -> {};
    private long records;

    public ScreenFinder(MachineConfig config) {
        machine = new Machine(config);
        watcher = new ScreenWatcher(ScreenWatch.BY_PATTERN, shown -> receiver.accept(shown));
        observer = watcher.around(null);
    }

    /** Tells whether it plays the module and the models that a configuration has. */
    @SuppressWarnings("ReferenceEquality") // Each switch and each swap makes a configuration of its own.
    public boolean runs(MachineConfig config) {
        return machine.config() == config;
    }

    /** Plays on from where it stopped, and tells whether it has reached the end of the history. */
    public boolean advance(HistoryReader history, Consumer<ScreenWatch.Shown> to, BooleanSupplier isEnough) {
        machine.foresee(history.startWasLate());
        CyclePlayer player = new CyclePlayer(machine, history.cycles().fromRecord(records), history.connections());
        while (player.nextCycle()) {
            observer.apply(machine, player.time(), player.cycle(), player.line());
            records = player.cursor().records();
            if (records % RECORDS_BETWEEN_DELIVERIES == 0) {
                deliver(to);
                if (isEnough.getAsBoolean()) {
                    return false;
                }
            }
        }
        deliver(to);
        return true;
    }

    public Place place() {
        return machine.place();
    }

    public List<String> preview(Consumer<ScreenWatch.Shown> to) {
        return watcher.preview(machine, to);
    }

    /** The receiver is not kept, since the session holds this finder only for as long as a host refers to it. */
    private void deliver(Consumer<ScreenWatch.Shown> to) {
        receiver = to;
        try {
            watcher.deliver();
        } finally {
            receiver = shown -> {};
        }
    }
}
