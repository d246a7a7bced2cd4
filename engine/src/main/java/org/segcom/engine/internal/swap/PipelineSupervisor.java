package org.segcom.engine.internal.swap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.api.transport.Transport;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.log.CycleLog;
import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.log.TrafficSink;
import org.segcom.engine.internal.machine.Checkpoint;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.ModuleInterface;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.pipeline.Pipeline;
import org.segcom.engine.internal.plugin.PluginFailure;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.plugin.Provider;
import org.segcom.engine.internal.wiring.I2cConnections;

/**
 * Keeps a session's pipeline running on the best plug-ins that are installed. Whatever fails or goes away, the state
 * can be made again from the input log, so no cycle is lost or applied twice, and a new chip model always ends up with
 * its own replay of it. With no log, the session stays on its first plug-ins, and their failures reach the caller. Not
 * thread-safe.
 */
public final class PipelineSupervisor implements AutoCloseable {
    private final PluginRegistry plugins;
    private final @Nullable InputLog log;
    private PluginSelector selector;

    /** What runs now; null while waiting. */
    private @Nullable SelectedPlugins selected;

    /** Null if the state has to be made again from the start of the log. */
    private @Nullable Pipeline pipeline;

    /** The chips whose replay the pipeline's state is; empty if it was carried from one model to another. */
    private List<Long> stateMadeBy = List.of();

    private @Nullable CatchUp catchUp;
    private @Nullable Checkpoint stateWhileWaiting;
    private @Nullable ModuleInterface moduleInterface;
    private DecodingKey decodingKey = DecodingKey.NONE;

    /** The pipeline's decoder and gauges were made for another chip, so what they have found does not count. */
    private boolean decoderIsBorrowed;

    /** How many records of the log the pipeline has had. */
    private long applied;

    private String waitingFor = "";
    private @Nullable Snapshot lastSeen;

    /**
     * Starts on the best plug-ins that work, and replays the log into them.
     *
     * @throws InputException if there are none, or they do not suit the options or the traffic
     */
    public PipelineSupervisor(PluginRegistry plugins, SessionOptions options, @Nullable InputLog log) {
        this.plugins = plugins;
        this.log = log;
        selector = new PluginSelector(plugins, options, log == null ? List.of() : log.connections());
        moveToBest();
    }

    /**
     * Moves to other options without waiting for the edges to be decoded again, and tells whether that could be done.
     * If not, nothing has changed.
     */
    public boolean switchByCycles(SessionOptions options) {
        try {
            PluginSelector next = new PluginSelector(
                    plugins, options, Objects.requireNonNull(log).connections());
            return moveByCycles(next.choose(), next);
        } catch (InputException unsuitable) {
            // A supervisor of its own tries other plug-ins, or says what is wrong.
            return false;
        }
    }

    public boolean isRunning() {
        return selected != null;
    }

    /** Returns what runs now, or throws {@link IllegalStateException} while the session waits. */
    public SelectedPlugins requireRunning() {
        if (selected == null) {
            throw waiting();
        }
        return selected;
    }

    private IllegalStateException waiting() {
        return new IllegalStateException("The session is waiting: " + waitingFor);
    }

    /** Returns the module as its bus sees it, which stays known while the session waits. */
    public ModuleInterface moduleInterface() {
        return Objects.requireNonNull(moduleInterface);
    }

    public SessionStatus status() {
        if (selected == null) {
            return new SessionStatus(SessionStatus.State.WAITING, Map.of(), Optional.of(waitingFor));
        }
        Map<String, String> versions = new HashMap<>();
        selected.providers().forEach(provider -> versions.put(provider.origin().name(), provider.version()));
        Optional<String> problem = log == null ? Optional.empty() : selector.problem();
        Optional<String> message = Stream.of(
                        problem.map(cause -> cause + "; the session stays on the last model that worked"),
                        Optional.ofNullable(catchUp).map(this::describe),
                        selector.rivals())
                .flatMap(Optional::stream)
                .reduce((first, next) -> first + ". " + next);
        return new SessionStatus(SessionStatus.State.RUNNING, versions, message, isCatchingUp());
    }

    public boolean isCatchingUp() {
        return catchUp != null;
    }

    /** Tells whether a snapshot would lack the findings on the edges, until the session has caught up. */
    public boolean awaitsOwnDecoder() {
        return decoderIsBorrowed && isCatchingUp();
    }

    /** Replays a slice of the log into the new models, if they are behind, and moves to them once they have had all. */
    public void catchUp() {
        CatchUp replay = catchUp;
        try {
            if (replay != null && replay.advance()) {
                pipeline = replay.succeed(Objects.requireNonNull(pipeline));
                decoderIsBorrowed = false;
                stateMadeBy = requireRunning().chipSerials();
                catchUp = null;
            }
        } catch (InputException failure) {
            recover(failure);
        }
    }

    /** Moves to the best plug-ins that work, or else waits. */
    public void reselect() {
        if (log == null) {
            return;
        }
        try {
            moveToBest();
        } catch (InputException nothingWorks) {
            startWaiting(String.valueOf(nothingWorks.getMessage()));
        }
    }

    /** Gets a transport for a bus whose edges are about to come. */
    public void addBus(String bus) {
        selector.addBus(bus);
        if (selected != null && !selected.transports().containsKey(bus)) {
            Map<String, Provider<Transport>> transports = new HashMap<>(selected.transports());
            transports.put(bus, selector.choose().transport(bus));
            adopt(new SelectedPlugins(selected.config(), Map.copyOf(transports)));
        }
    }

    /**
     * Returns a connection for a trace's raw I2C transfers, unless the last one that was made serves.
     *
     * @throws InputException if the module or the options rule them out
     */
    public Optional<PinConnection> connectionForTransfers(SessionOptions options, boolean looksAhead) {
        Optional<PinConnection> last = log == null
                ? require(running -> running.machine().connection())
                : log.connections().stream().reduce((earlier, later) -> later);
        return last.filter(PinConnection::fromTrace).isPresent()
                ? Optional.empty()
                : Optional.of(I2cConnections.of(moduleInterface(), options, plugins, looksAhead));
    }

    /** Logs some traffic and, unless the session waits, runs it. */
    public void feed(Consumer<TrafficSink> traffic, @Nullable CycleObserver observer) {
        if (log != null) {
            try {
                traffic.accept(log);
            } catch (InputException diskFull) {
                // Part of the input may be in the log, and the pipeline must not fall behind it.
                startWaiting(String.valueOf(diskFull.getMessage()));
                reselect();
                throw diskFull;
            }
        }
        if (selected == null || pipeline == null) {
            return;
        }
        try {
            pipeline.run(traffic, observer);
            applied = log == null ? 0 : log.size();
        } catch (InputException failure) {
            recover(failure);
        }
    }

    /** Asks the pipeline something that changes nothing; empty if the session waits. */
    public <R> Optional<R> query(Function<Pipeline, R> query) {
        while (selected != null && pipeline != null) {
            try {
                return Optional.of(query.apply(pipeline));
            } catch (PluginFailure failure) {
                recover(failure);
            }
        }
        return Optional.empty();
    }

    /** As {@link #query}, but throws {@link IllegalStateException} if the session waits. */
    public <R> R require(Function<Pipeline, R> query) {
        return query(query).orElseThrow(this::waiting);
    }

    /** Returns the present state or, while the session waits, the last that could be seen. */
    public Snapshot snapshot(InputFindings fromReaders) {
        Optional<Snapshot> now = query(running -> snapshotOf(
                running, fromReaders.and(List.of(), selector.rivals().stream().toList())));
        lastSeen = now.orElse(lastSeen);
        return Objects.requireNonNull(lastSeen);
    }

    @Override
    public void close() {
        discard();
    }

    private String describe(CatchUp replay) {
        return (decoderIsBorrowed
                        ? "The edges were decoded for the earlier chip, until the new one has had them too ("
                        : "The state is carried over from the earlier model, until the new one has replayed the traffic (")
                + replay.percentDone() + "% done)";
    }

    private Snapshot snapshotOf(Pipeline running, InputFindings fromReaders) {
        return decoderIsBorrowed
                ? running.snapshotOfChips(fromReaders)
                : running.snapshot(fromReaders, plugins.wiringCheck());
    }

    private void moveToBest() {
        while (true) {
            try {
                SelectedPlugins best = selector.choose();
                if (selected == null || !best.providers().equals(selected.providers())) {
                    moveTo(best);
                }
                return;
            } catch (PluginFailure failure) {
                if (!selector.reject(failure)) {
                    throw failure;
                }
            }
        }
    }

    private void moveTo(SelectedPlugins next) {
        Checkpoint state =
                selected != null && pipeline != null ? pipeline.machine().save() : stateWhileWaiting;
        boolean sameModels = next.chipSerials().equals(stateMadeBy);
        boolean worthCarrying = sameModels || (log != null && log.size() > CatchUp.SHORT_LOG);
        DecodingKey key = DecodingKey.of(next);
        Optional<Machine> resumed = state != null && worthCarrying && key.framesLike(decodingKey)
                ? Machine.resume(next.config(), state)
                : Optional.empty();
        if (resumed.isEmpty() && moveByCycles(next, selector)) {
            return;
        }
        Machine machine = resumed.orElseGet(() -> new Machine(next.config()));
        DrivenGlass.verify(machine);

        // Until here the old pipeline was whole. From here a failure leaves only the log.
        endCatchUp();
        boolean carried = resumed.isPresent() && pipeline != null;
        if (resumed.isEmpty() || pipeline == null) {
            discard();
            pipeline = pipelineOn(machine);
        }
        stateMadeBy = carried && !sameModels ? List.of() : next.chipSerials();
        decoderIsBorrowed |= carried && !key.equals(decodingKey);
        pipeline.replace(machine);
        selected = next;
        try {
            if (log != null) {
                log.replay(applied, log.size(), pipeline);
                applied = log.size();
                catchUp = stateMadeBy.isEmpty() ? catchUpOf(log, pipeline, new Machine(next.config())) : null;
                lastSeen = lastSeen == null ? snapshotOf(pipeline, InputFindings.NONE) : lastSeen;
            }
        } catch (InputException failure) {
            discard();
            throw failure;
        }
        adopt(next);
    }

    /**
     * Replays the cycle log into new models, and puts them behind the decoder that runs. If a decoder made for them
     * might find anything else, the input is then replayed too. A failure leaves everything as it was.
     */
    private boolean moveByCycles(SelectedPlugins next, PluginSelector nextSelector) {
        DecodingKey key = DecodingKey.of(next);
        if (log == null
                || log.size() <= CatchUp.SHORT_LOG
                || selected == null
                || pipeline == null
                || !pipeline.logsBusCycles()
                || !key.transports().equals(decodingKey.transports())) {
            return false;
        }
        CycleLog cycles = pipeline.cycleLog().orElseThrow();
        boolean decoderSuits = key.equals(decodingKey) && !decoderIsBorrowed && !pipeline.decoderAskedMachine();
        if (!decoderSuits && !SameFraming.isLikely(log, cycles, selected, next)) {
            return false;
        }
        CatchUp decoding = decoderSuits ? null : new InputCatchUp(log, pipelineOn(new Machine(next.config())));
        lastSeen = CycleCatchUp.atOnce(pipeline, log.connections(), new Machine(next.config()));
        endCatchUp();
        catchUp = decoding;
        decoderIsBorrowed = !decoderSuits;
        stateMadeBy = decoderSuits ? next.chipSerials() : List.of();
        selector = nextSelector;
        adopt(next);
        return true;
    }

    private CatchUp catchUpOf(InputLog input, Pipeline running, Machine fresh) {
        return running.logsBusCycles() && !running.decoderAskedMachine() && !decoderIsBorrowed
                ? new CycleCatchUp(running, input.connections(), fresh)
                : new InputCatchUp(input, pipelineOn(fresh));
    }

    private Pipeline pipelineOn(Machine machine) {
        return new Pipeline(machine, bus -> requireRunning().transport(bus));
    }

    private void endCatchUp() {
        if (catchUp != null) {
            catchUp.close();
            catchUp = null;
        }
    }

    private void adopt(SelectedPlugins next) {
        selected = next;
        moduleInterface = next.config().moduleInterface();
        decodingKey = DecodingKey.of(next);
        stateWhileWaiting = null;
        if (log != null) {
            selector.adopt(next);
        }
    }

    private void recover(InputException failure) {
        if (log == null) {
            throw failure;
        }
        discard();
        if (failure instanceof PluginFailure plugin && selector.reject(plugin)) {
            reselect();
        } else {
            waitingFor = String.valueOf(failure.getMessage());
        }
    }

    private void startWaiting(String reason) {
        waitingFor = reason;
        endCatchUp();
        if (selected != null && pipeline != null) {
            try {
                lastSeen = snapshotOf(pipeline, InputFindings.NONE);
                stateWhileWaiting = pipeline.machine().save();
                pipeline.replace(null);
            } catch (InputException alsoBroken) {
                discard();
            }
        }
        selected = null;
        if (!selector.hasTransports()) {
            // The decoder would pin a bundle that is gone, and its successor starts from the log anyway.
            discard();
        }
        selector.releaseRemoved();
    }

    private void discard() {
        endCatchUp();
        if (pipeline != null) {
            pipeline.close();
        }
        pipeline = null;
        stateWhileWaiting = null;
        selected = null;
        applied = 0;
        decoderIsBorrowed = false;
    }
}
