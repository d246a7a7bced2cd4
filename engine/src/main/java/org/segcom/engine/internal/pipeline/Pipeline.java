package org.segcom.engine.internal.pipeline;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.segcom.api.Place;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Finding;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.WiringCheck;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.TrafficSink;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.timing.TimingCheck;

/**
 * Runs traffic: edges go through the decoder, and cycles go to the machine. All that lies behind the decoder can be
 * replaced while that keeps its place in mid-byte. Not thread-safe.
 */
public final class Pipeline implements TrafficSink, AutoCloseable {
    private final Function<String, Provider<Transport>> transportOfBus;
    private final TimingCheck timing = new TimingCheck(() -> applyDecoded().place());

    /** Decoded cycles are applied a batch at a time, so that a chip can take a run of data whole. */
    private final CycleBatch decoded = new CycleBatch();

    private MachineStage chips;
    private @Nullable DecoderStage stage;
    private @Nullable TransferStage transfers;
    private long stepsWhenConnected;
    private InputFindings earlierStages = InputFindings.NONE;
    private boolean decoderAskedMachine;

    public Pipeline(Machine machine, Function<String, Provider<Transport>> transportOfBus) {
        this.transportOfBus = transportOfBus;
        chips = new MachineStage(machine);
    }

    public Machine machine() {
        return chips.machine();
    }

    /** Puts another machine in; or none, so that the pipeline holds no chip's class while the session waits. */
    public void replace(@Nullable Machine replacement) {
        chips.replace(replacement);
    }

    /** Goes on with a machine that has had the same cycles. */
    public void replaceStage(MachineStage replacement) {
        chips.close();
        chips = replacement;
        if (stage != null) {
            stage.signals().forgetCorrection();
        }
    }

    /** Has the machine go no further than a position and a time, however far the decoder goes. */
    public void stopAt(long position, long time) {
        chips.stopAt(position, time);
    }

    /** Tells whether the cycle log holds just what came from the bus. A 4-bit mode follows the model's commands. */
    public boolean logsBusCycles() {
        return machine().config().moduleInterface().fourBitMode().isEmpty();
    }

    /** Tells whether what a decoder has made of the edges may depend on the models' answers. */
    public boolean decoderAskedMachine() {
        return decoderAskedMachine;
    }

    /** Runs some traffic while an observer, if there is one, sees each cycle. */
    public void run(Consumer<TrafficSink> traffic, @Nullable CycleObserver observer) {
        chips.observeWith(observer);
        try {
            traffic.accept(this);
        } finally {
            chips.observeWith(null);
        }
    }

    @Override
    public void connect(long time, PinConnection connection) {
        Provider<Transport> transport = transportOfBus.apply(connection.bus());
        // Nobody reads the gauges of edges that are made up.
        TimingCheck gauges = connection.fromTrace() ? new TimingCheck(() -> Place.START) : timing;
        DecoderStage next = new DecoderStage(this, transport, connection, gauges);
        if (stage != null) {
            earlierStages = stage.addTo(earlierStages);
        }
        stage = next;
        closeTransfers();
        transfers = connection.fromTrace()
                ? new TransferStage(transport.call(bus -> bus.wireFormat().orElseThrow()), connection, next::accept)
                : null;
        stepsWhenConnected = machine().step();
        chips.connect(time, connection);
    }

    @Override
    public void edges(EdgeBatch edges) {
        stage().accept(edges);
        applyDecoded();
    }

    @Override
    public void sampled(long time, int pins) {
        stage().sampled(time, pins);
    }

    @Override
    public void idle(long duration) {
        if (stage != null) {
            stage.idle(duration);
            applyDecoded();
        }
    }

    @Override
    public void finish(long time) {
        stage().finish();
        addDecoded(time, Cycle.of(Cycle.WAIT, 0, 0));
        applyDecoded();
    }

    @Override
    public void cycles(CycleBatch cycles) {
        chips.cycles(cycles);
    }

    @Override
    public void transfers(CycleBatch cycles) {
        Objects.requireNonNull(transfers, "no trace is connected").accept(cycles, (time, wait) -> {
            // Until the decoder has delivered anything, it may hold cycles from before the wait.
            if (applyDecoded().step() > stepsWhenConnected) {
                addDecoded(time, wait);
            }
        });
        applyDecoded();
    }

    @Override
    public void screenshot(long time, String name, long line) {
        chips.screenshot(time, name, line);
    }

    public Screenshots screenshots() {
        return chips.screenshots();
    }

    /** Returns the host's pin levels with the chip's laid over them. */
    public int overlay(int hostLevels) {
        return stage().overlay(hostLevels);
    }

    /** Returns the value of the read that was applied last. */
    public int lastAnswer() {
        return chips.lastAnswer();
    }

    public HeldCycles firstCycles() {
        return chips.firstCycles();
    }

    public Optional<CycleLog> cycleLog() {
        return chips.log();
    }

    public Snapshot snapshot(InputFindings fromReaders, Optional<WiringCheck> wiringCheck) {
        return Snapshots.take(
                machine(),
                machine().beganLate(),
                inputFindings().and(fromReaders.findings(), fromReaders.assumptions()),
                screenshots().list(),
                findings -> causesOf(findings, wiringCheck));
    }

    /** As {@link #snapshot}, without what the decoders and the timing gauges have found. */
    public Snapshot snapshotOfChips(InputFindings fromReaders) {
        return chips.snapshotOfChips(fromReaders);
    }

    @Override
    public void close() {
        chips.close();
        closeTransfers();
    }

    /** Returns what the decoders and the timing gauges have found. */
    private InputFindings inputFindings() {
        InputFindings stages = stage == null ? earlierStages : stage.addTo(earlierStages);
        return new InputFindings(
                        timing.findings(), timing.margins(), screenshots().assumptions())
                .and(stages.findings(), stages.assumptions());
    }

    /** Returns what, in the capture or its wiring, explains the findings so far. */
    private List<Finding> causesOf(List<Finding> findings, Optional<WiringCheck> wiringCheck) {
        return stage == null || transfers != null
                ? List.of()
                : stage.signals().causesOf(findings, machine(), timing.strayPulse(), wiringCheck);
    }

    private void closeTransfers() {
        if (transfers != null) {
            transfers.close();
        }
    }

    /** Returns the line of the trace from which the edges at a time were made, or 0. */
    long lineAt(long time) {
        return transfers == null ? 0 : transfers.lineAt(time);
    }

    void addDecoded(long time, int cycle) {
        decoded.add(time, cycle, lineAt(time));
        if (decoded.isFull()) {
            applyDecoded();
        }
    }

    /** Returns the machine once it has had every cycle that was decoded. */
    Machine applyDecoded() {
        try {
            cycles(decoded);
        } finally {
            decoded.clear();
        }
        return machine();
    }

    int peek(long time, int read) {
        decoderAskedMachine = true;
        return applyDecoded().peek(time, read);
    }

    private DecoderStage stage() {
        return Objects.requireNonNull(stage, "no pins are connected");
    }
}
