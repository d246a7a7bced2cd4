package org.segcom.engine.internal.session;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.capture.CycleCapture.PinLevel;
import org.segcom.api.controller.Probe;
import org.segcom.engine.internal.machine.ProbedPins;
import org.segcom.engine.internal.pipeline.CycleObserver;

/** Gives a chip's probes the levels that one trace states. A pin that the chip lacks is passed over. For one thread. */
final class StatedPins {
    private final EngineSession session;
    private final @Nullable CycleObserver observer;
    private final Map<Integer, Boolean> levels = new HashMap<>();

    StatedPins(EngineSession session, @Nullable CycleObserver observer) {
        this.session = session;
        this.observer = observer;
    }

    void set(PinLevel level) {
        session.lock().change(open -> {
            List<Probe> probes = open.moduleInterface().chip().probes();
            for (int index = 0; index < probes.size(); index++) {
                if (probes.get(index).pin().name().equalsIgnoreCase(level.pin())) {
                    Boolean before = levels.put(index, level.high());
                    long now = session.input().clock().now();
                    CycleBatch change = new CycleBatch();
                    change.add(
                            now,
                            ProbedPins.cycle(index, level.high(), before != null && before != level.high()),
                            open.query(pipeline -> pipeline.machine().place().line())
                                    .orElse(0L));
                    session.input().feed(now, observer, sink -> sink.cycles(change));
                }
            }
        });
    }
}
