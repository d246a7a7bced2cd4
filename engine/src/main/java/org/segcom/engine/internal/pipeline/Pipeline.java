package org.segcom.engine.internal.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.diagnosis.PinEvidence;
import org.segcom.engine.internal.journal.Recorder;
import org.segcom.engine.internal.machine.Connection;
import org.segcom.engine.internal.machine.CycleText;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.Outcome;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.timing.TimingCheck;

/**
 * Transport, machine and recorder, joined up. The machine can be taken out and another put in, while the decoder keeps
 * its place in mid-byte. Not thread-safe.
 */
public final class Pipeline implements AutoCloseable {
    private final @Nullable Recorder recorder;
    private final TimingCheck timing = new TimingCheck(() -> caughtUp().place());
    private final CycleBatch waiting = new CycleBatch();
    private @Nullable Machine machine;
    private @Nullable PinStage stage;
    private @Nullable Watcher watcher;
    private PinEvidence earlierStages = PinEvidence.NONE;
    private int connections;
    private int lastOutcome;

    public Pipeline(Machine machine) {
        this.machine = machine;
        recorder = machine.setup().options().keepsHistory() ? new Recorder() : null;
    }

    public Machine machine() {
        return Objects.requireNonNull(machine, "the pipeline is parked");
    }

    /** Puts another machine in; or none, so that the pipeline holds no chip's class while the session waits. */
    public void replace(@Nullable Machine replacement) {
        machine = replacement;
    }

    /** Feeds this pipeline something while a watcher, if there is one, sees each cycle. */
    public void watchedBy(@Nullable Watcher during, Consumer<Pipeline> feeding) {
        watcher = during;
        try {
            feeding.accept(this);
        } finally {
            watcher = null;
        }
    }

    public Optional<Recorder> recorder() {
        return Optional.ofNullable(recorder);
    }

    /** Starts a stretch of edges. */
    public void connect(long time, Connection connection, Provider<Transport> transport) {
        PinStage next = new PinStage(this, machine().setup().port(), transport, connection, timing);
        if (stage != null) {
            earlierStages = stage.addTo(earlierStages);
        }
        stage = next;
        machine().connect(connection);
        if (recorder != null) {
            recorder.connected(time, connections++);
        }
    }

    public void edges(EdgeBatch edges) {
        stage().accept(edges);
        caughtUp();
    }

    /** Ends a capture of edges. */
    public void finish(long time) {
        stage().finish();
        caughtUp();
        cycle(time, Cycle.of(Cycle.WAIT, 0, 0), 0);
    }

    /** Returns the host's pin levels with the chip's laid over them. */
    public int overlay(int hostLevels) {
        return stage().overlay(hostLevels);
    }

    /** Takes a cycle from the decoder. While nobody follows each one, they wait to be applied together. */
    void decoded(long time, int cycle) {
        if (isFollowed()) {
            cycle(time, cycle, 0);
            return;
        }
        waiting.add(time, cycle, 0);
        if (waiting.isFull()) {
            caughtUp();
        }
    }

    /** Returns the machine once it has had every cycle that was decoded. */
    Machine caughtUp() {
        try {
            cycles(waiting);
        } finally {
            waiting.clear();
        }
        return machine();
    }

    private boolean isFollowed() {
        return watcher != null || recorder != null || machine().pairsNibbles();
    }

    public void cycles(CycleBatch cycles) {
        if (cycles.size() > 0 && !isFollowed()) {
            lastOutcome = machine().apply(cycles);
            return;
        }
        for (int i = 0; i < cycles.size(); i++) {
            cycle(cycles.time(i), cycles.cycle(i), cycles.line(i));
        }
    }

    public void cycle(long time, int cycle, long line) {
        Machine target = machine();
        if (!target.pairsNibbles() || !Cycle.isAccess(cycle)) {
            apply(target, time, cycle, line);
        } else if (Cycle.isRead(cycle) && CycleText.isNibble(cycle) && (cycle & Outcome.FROM_PINS) == 0) {
            // A trace's read of a nibble is answered with that nibble, whichever half of a byte it is.
            int answer = target.peek(time, cycle);
            target.pair(cycle, paired -> apply(target, time, paired, line));
            lastOutcome = Cycle.nibble((cycle & ~0xFF) | answer);
        } else {
            target.pair(cycle, paired -> apply(target, time, paired, line));
        }
    }

    private void apply(Machine target, long time, int cycle, long line) {
        lastOutcome = watcher == null ? target.apply(time, cycle, line) : watcher.apply(target, time, cycle, line);
        if (recorder != null) {
            recorder.applied(target, time, cycle, line);
        }
    }

    /** Returns the {@link Outcome} of the last cycle. */
    public int lastOutcome() {
        return lastOutcome;
    }

    public PinEvidence evidence() {
        PinEvidence stages = stage == null ? earlierStages : stage.addTo(earlierStages);
        return new PinEvidence(timing.findings(), timing.margins(), List.of())
                .and(stages.findings(), stages.assumptions());
    }

    @Override
    public void close() {
        if (recorder != null) {
            recorder.close();
        }
    }

    private PinStage stage() {
        return Objects.requireNonNull(stage, "no pins are connected");
    }
}
