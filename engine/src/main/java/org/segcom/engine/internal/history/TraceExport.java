package org.segcom.engine.internal.history;

import java.util.Map;
import java.util.Optional;
import org.segcom.api.Place;
import org.segcom.api.tool.Setups;
import org.segcom.engine.internal.machine.MachineConfig;
import org.segcom.engine.internal.trace.TraceWriter;

/** Writes all of a history as a trace. */
public final class TraceExport {
    private static final int STEPS_BETWEEN_WRITES = 4096;

    private TraceExport() {}

    public static void write(HistoryReader history, Optional<Setups> setups, Appendable out) {
        MachineConfig config = history.config();
        TraceWriter writer =
                new TraceWriter(config, "Traffic for " + config.module().id(), setups, out);
        // A name that was used again would make the trace invalid.
        Map<String, Place> kept = history.screenshots().placesByName();
        writer.keepScreenshots(kept::remove);
        CyclePlayer player = history.player(0);
        while (player.nextCycle()) {
            writer.apply(player.machine(), player.time(), player.cycle(), player.line());
            if (player.machine().step() % STEPS_BETWEEN_WRITES == 0) {
                writer.deliver();
            }
        }
        writer.end(player.machine());
        writer.deliver();
    }
}
