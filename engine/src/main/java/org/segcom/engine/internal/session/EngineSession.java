package org.segcom.engine.internal.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Bus;
import org.segcom.api.session.History;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Pins;
import org.segcom.api.session.ScreenWatch;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.api.tool.Setups;
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.history.StepSearch;
import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.pipeline.HeldCycles;
import org.segcom.engine.internal.pipeline.Pipeline;
import org.segcom.engine.internal.swap.PipelineSupervisor;
import org.segcom.engine.internal.swap.PluginSelector;

/** The session that hosts hold. Once closed, it refers to no plug-in. Thread-safe. */
final class EngineSession implements Session {
    private static final AtomicLong IDS = new AtomicLong();

    private final SessionManager manager;
    private final long number;
    private final SessionLock lock;
    private final SessionInput input;
    private final Bus bus;
    private final DriverAdvice advice;
    private final ScreenReplays screenReplays;
    private final StepSearch search = new StepSearch();
    private volatile SessionOptions options;
    private @Nullable InputLog log;

    /** Opens a session, and replays whatever the log already holds. With no log, it keeps no history. */
    EngineSession(SessionManager manager, SessionOptions options, @Nullable InputLog log) {
        this.manager = manager;
        this.options = options;
        this.log = log;
        PipelineSupervisor supervisor = new PipelineSupervisor(manager.plugins(), options, log);
        number = IDS.incrementAndGet();
        lock = new SessionLock("session " + number, supervisor);
        input = new SessionInput(lock, manager.plugins(), this::options);
        bus = new BusHandle(this);
        advice = new DriverAdvice(manager);
        screenReplays = new ScreenReplays(lock);
    }

    @Override
    public String id() {
        return Long.toString(number);
    }

    @Override
    public SessionOptions options() {
        return options;
    }

    @Override
    public SessionStatus status() {
        return lock.ifOpen(PipelineSupervisor::status)
                .orElse(new SessionStatus(SessionStatus.State.CLOSED, Map.of(), Optional.empty()));
    }

    @Override
    public long revision() {
        return lock.revision();
    }

    @Override
    public void load(Capture capture, LoadListener listener) {
        CycleObserver sampler = listener.frameInterval() > 0 ? new ScreenSampler(listener) : null;
        new CaptureLoader(this, capture, listener, sampler).load();
    }

    @Override
    public void load(Source source) {
        try (Capture capture = manager.captures().open(source)) {
            load(capture, LoadListener.NONE);
        }
    }

    @Override
    public Bus bus() {
        return bus;
    }

    @Override
    public Pins pins(String... pins) {
        return new PinsHandle(this, List.of(pins));
    }

    @Override
    public Snapshot snapshot() {
        record Taken(Snapshot snapshot, SessionOptions options, Optional<HeldCycles> cycles) {}
        lock.awaitOwnDecoder();
        Taken taken = lock.locked(
                open -> new Taken(open.snapshot(input.fromReaders()), options, open.query(Pipeline::firstCycles)));
        return Snapshots.adding(
                taken.snapshot(),
                taken.cycles()
                        .map(cycles -> advice.on(taken.snapshot(), taken.options(), cycles))
                        .orElse(List.of()));
    }

    @Override
    public Snapshot quickSnapshot() {
        lock.awaitOwnDecoder();
        return lock.locked(open -> open.snapshot(input.fromReaders()));
    }

    @Override
    public Screen screen() {
        return lock.locked(open -> open.query(pipeline ->
                        new DrivenGlass(pipeline.machine(), pipeline.machine().beganLate()).screen())
                .orElseGet(() -> open.snapshot(input.fromReaders()).screen()));
    }

    @Override
    public ScreenWatch watch(long settle, Consumer<ScreenWatch.Shown> receiver) {
        return lock.locked(open -> lock.watches().start(settle, receiver));
    }

    @Override
    public History history() {
        return new SessionHistory(this, log());
    }

    @Override
    public void switchTo(SessionOptions wanted) {
        SessionOptions next = manager.prepared(wanted);
        lock.change(open -> {
            InputLog traffic = logSuiting(next);
            if (!open.switchByCycles(next)) {
                lock.replace(new PipelineSupervisor(manager.plugins(), next, traffic));
            }
            options = next;
        });
    }

    @Override
    public Session fork(SessionOptions wanted) {
        SessionOptions next = manager.prepared(wanted);
        return manager.register(lock.locked(open -> {
            InputLog copy = logSuiting(next).copy();
            try {
                EngineSession fork = new EngineSession(manager, next, copy);
                fork.input.follow(input);
                return fork;
            } catch (InputException unsuitable) {
                copy.close();
                throw unsuitable;
            }
        }));
    }

    @Override
    public void close() {
        lock.ifOpen(open -> {
            lock.watches().endAll(open);
            lock.replace(null);
            if (log != null) {
                log.close();
                log = null;
            }
            return true;
        });
        screenReplays.dropOutdated();
        manager.forget(number);
    }

    @Override
    public String toString() {
        return "session " + number + " (" + options.moduleId().orElse("") + ")";
    }

    long number() {
        return number;
    }

    SessionLock lock() {
        return lock;
    }

    SessionInput input() {
        return input;
    }

    Optional<Setups> setups() {
        return manager.plugins().setups();
    }

    /** Returns the search that all of its histories share, since it keeps the last count. */
    StepSearch search() {
        return search;
    }

    ScreenReplays screenReplays() {
        return screenReplays;
    }

    /** Opens a session with the same options that keeps no history and is not listed. */
    EngineSession scratch() {
        return new EngineSession(manager, options.withoutHistory().withoutDriverCheck(), null);
    }

    /** Moves to the best plug-ins that are installed now. */
    void reselectPlugins() {
        lock.changeIfOpen(PipelineSupervisor::reselect);
        screenReplays.dropOutdated();
    }

    private InputLog log() {
        return lock.locked(open -> Optional.ofNullable(log))
                .orElseThrow(() -> new IllegalStateException("The session keeps no history"));
    }

    /** Returns the log, having checked that it can be replayed with other options. */
    private InputLog logSuiting(SessionOptions next) {
        if (!next.keepsHistory()) {
            throw new InputException("A session that is switched or forked must keep its history");
        }
        PluginSelector.moduleInterface(manager.plugins(), next)
                .lacking(log().selects())
                .ifPresent(cause -> {
                    throw new InputException("The traffic so far does not suit that module: " + cause);
                });
        return log();
    }
}
