package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.Flaw;
import org.segcom.api.capture.Source;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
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
import org.segcom.engine.internal.diagnosis.DrivenGlass;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.diagnosis.ScreenRules;
import org.segcom.engine.internal.diagnosis.Snapshots;
import org.segcom.engine.internal.log.InputLog;
import org.segcom.engine.internal.log.TrafficSink;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.pipeline.HeldCycles;
import org.segcom.engine.internal.pipeline.Pipeline;
import org.segcom.engine.internal.swap.PipelineSupervisor;
import org.segcom.engine.internal.swap.PluginSelector;
import org.segcom.engine.internal.wiring.ChannelMapper;
import org.segcom.engine.internal.wiring.ChannelMapping;

/**
 * The session that hosts hold. Traffic takes its lock for one batch at a time, so that swaps and viewers get their turn
 * between batches. Once closed, it refers to no plug-in. Thread-safe.
 */
final class EngineSession implements Session {
    private static final AtomicLong IDS = new AtomicLong();
    private static final long LONGEST_WAIT_SECONDS = 5;

    // Fair, or a thread that feeds without pause would keep a swap out for good.
    private final ReentrantLock lock = new ReentrantLock(true);
    private final Condition changed = lock.newCondition();
    private final AtomicLong revision = new AtomicLong();
    private final SessionClock clock = new SessionClock();
    private final Watches watches = new Watches(this);
    private final SessionManager manager;
    private final long number;
    private final Bus bus;
    private final DriverAdvice advice;
    private volatile SessionOptions options;

    /** Null once the session is closed. */
    private @Nullable PipelineSupervisor supervisor;

    private @Nullable InputLog log;
    private @Nullable PinConnection connection;
    private boolean catchUpRuns;
    private InputFindings fromReaders = InputFindings.NONE;

    /** Opens a session, and replays whatever the log already holds. With no log, it keeps no history. */
    EngineSession(SessionManager manager, SessionOptions options, @Nullable InputLog log) {
        this.manager = manager;
        this.options = options;
        this.log = log;
        supervisor = new PipelineSupervisor(manager.plugins(), options, log);
        number = IDS.incrementAndGet();
        bus = new BusHandle(this);
        advice = new DriverAdvice(manager);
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
        return ifOpen(PipelineSupervisor::status)
                .orElse(new SessionStatus(SessionStatus.State.CLOSED, Map.of(), Optional.empty()));
    }

    @Override
    public long revision() {
        return revision.get();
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
        Taken taken = locked(open -> new Taken(open.snapshot(fromReaders), options, open.query(Pipeline::firstCycles)));
        return Snapshots.adding(
                taken.snapshot(),
                taken.cycles()
                        .map(cycles -> advice.on(taken.snapshot(), taken.options(), cycles))
                        .orElse(List.of()));
    }

    @Override
    public Snapshot quickSnapshot() {
        return locked(open -> open.snapshot(fromReaders));
    }

    @Override
    public Screen screen() {
        return locked(open -> open.query(pipeline ->
                        new DrivenGlass(pipeline.machine(), pipeline.machine().beganLate()).screen())
                .orElseGet(() -> open.snapshot(fromReaders).screen()));
    }

    @Override
    public ScreenWatch watch(long settle, Consumer<ScreenWatch.Shown> receiver) {
        return locked(open -> watches.start(settle, receiver));
    }

    @Override
    public History history() {
        return new SessionHistory(this, log());
    }

    @Override
    public void switchTo(SessionOptions wanted) {
        SessionOptions next = manager.prepared(wanted);
        change(open -> {
            supervisor = new PipelineSupervisor(manager.plugins(), next, logSuiting(next));
            options = next;
            open.close();
        });
    }

    @Override
    public Session fork(SessionOptions wanted) {
        SessionOptions next = manager.prepared(wanted);
        return manager.register(locked(open -> {
            InputLog copy = logSuiting(next).copy();
            try {
                EngineSession fork = new EngineSession(manager, next, copy);
                fork.fromReaders = fromReaders;
                if (clock.hasStarted()) {
                    fork.clock.moveTo(clock.now());
                }
                return fork;
            } catch (InputException unsuitable) {
                copy.close();
                throw unsuitable;
            }
        }));
    }

    @Override
    public void close() {
        ifOpen(open -> {
            watches.endAll(open);
            change(PipelineSupervisor::close);
            supervisor = null;
            if (log != null) {
                log.close();
                log = null;
            }
            return true;
        });
        manager.forget(number);
    }

    @Override
    public String toString() {
        return "session " + number + " (" + options.moduleId().orElse("") + ")";
    }

    long number() {
        return number;
    }

    /** Returns the clock, which is for use under the lock. */
    SessionClock clock() {
        return clock;
    }

    /** Runs something under the lock, or throws {@link IllegalStateException} if the session is closed. */
    <R> R locked(Function<PipelineSupervisor, R> action) {
        return ifOpen(action).orElseThrow(() -> new IllegalStateException("The session is closed"));
    }

    /** As {@link #locked}, for something that changes the session. */
    void change(Consumer<PipelineSupervisor> action) {
        locked(open -> {
            try {
                action.accept(open);
                return true;
            } finally {
                revision.incrementAndGet();
                changed.signalAll();
            }
        });
    }

    /** Returns once the state is the present models' own replay. It takes the lock for one slice at a time. */
    void catchUp() {
        while (ifOpen(PipelineSupervisor::isCatchingUp).orElse(false)) {
            changeIfOpen(PipelineSupervisor::catchUp);
        }
    }

    /** A swap can follow from anything that is done under the lock, since that is where plug-ins fail. */
    private void startCatchUpIfDue() {
        boolean due = supervisor != null && supervisor.isCatchingUp();
        if (due && !catchUpRuns) {
            Thread thread = new Thread(this::catchUp, "segcom catch-up of session " + number);
            thread.setDaemon(true);
            thread.start();
        }
        catchUpRuns = due;
    }

    /** As {@link #locked}, but first gives a missing plug-in a few seconds to come back. */
    <R> R whenRunning(Function<PipelineSupervisor, R> action) {
        return locked(first -> {
            long left = TimeUnit.SECONDS.toNanos(LONGEST_WAIT_SECONDS);
            try {
                while (left > 0 && !locked(PipelineSupervisor::isRunning)) {
                    left = changed.awaitNanos(left);
                }
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
            locked(PipelineSupervisor::requireRunning);
            return locked(action);
        });
    }

    /** Logs and runs some traffic that ends at a time, while an observer, if there is one, sees each cycle. */
    void feed(long end, @Nullable CycleObserver observer, Consumer<TrafficSink> traffic) {
        change(open -> {
            clock.moveTo(end);
            open.feed(traffic, watches.around(observer));
        });
    }

    /** Lets the decoder and the watches act on a pause that is still going on. The clock stays where it is. */
    void idle(long duration, @Nullable CycleObserver observer) {
        change(open -> {
            feed(clock.now(), observer, sink -> sink.idle(duration));
            watches.idle(duration, false);
        });
    }

    /** Lets the watches act on the wait with which a live trace has fallen silent. */
    void idleAfterWait(long duration) {
        ifOpen(open -> {
            watches.idle(duration, true);
            return true;
        });
    }

    /** Assigns channels to the pins of the module's bus. */
    ChannelMapping map(List<Channel> channels) {
        return ChannelMapper.map(locked(PipelineSupervisor::moduleInterface), options, manager.plugins(), channels);
    }

    /** Connects the pins to another source of edges. */
    void connect(PinConnection next, long time) {
        change(open -> {
            open.addBus(next.bus());
            connection = next;
            feed(time, null, sink -> sink.connect(time, next));
        });
    }

    /** Connects the bus that takes raw I2C transfers, unless it is connected already. */
    void connectForTransfers(boolean looksAhead) {
        change(open -> open.connectionForTransfers(options, looksAhead).ifPresent(next -> connect(next, clock.now())));
    }

    /** Throws an {@link InputException} if the pins have been given to another source. The lock must be held. */
    @SuppressWarnings("ReferenceEquality") // Two captures can be wired alike.
    void requireConnected(PinConnection expected) {
        if (connection != expected) {
            throw new InputException("The session's pins have since been connected to something else");
        }
    }

    /** Keeps what a reader has to say about a capture, whose own times lie an offset before the session's. */
    void addReaderFindings(Capture capture, long offset, LoadListener limits) {
        change(open -> {
            Place end = open.query(pipeline -> pipeline.machine().place()).orElse(new Place(clock.now(), 0, 0));
            List<Finding> findings = new ArrayList<>();
            capture.cutOff().ifPresent(how -> findings.add(Finding.of(ScreenRules.CUT_OFF, how, end)));
            for (Flaw flaw : capture.flaws()) {
                Place place = flaw.place();
                // A reader may have got further than the replay.
                if (place.time() <= limits.untilTime() && place.line() <= limits.untilLine()) {
                    Rule rule = flaw.kind() == Flaw.Kind.GAP ? ScreenRules.GAP : ScreenRules.AMBIGUOUS;
                    findings.add(new Finding(
                            rule,
                            flaw.message(),
                            flaw.count(),
                            new Place(place.time() + offset, place.line(), end.step()),
                            Optional.empty()));
                }
            }
            fromReaders = fromReaders.and(findings, capture.assumptions());
        });
    }

    /** Asks the machine a question. The answer is no while the session waits. */
    boolean isTrueOfMachine(Predicate<Machine> question) {
        return locked(open -> open.query(pipeline -> question.test(pipeline.machine())))
                .orElse(false);
    }

    /** Opens a session with the same options that keeps no history and is not listed. */
    EngineSession scratch() {
        return new EngineSession(manager, options.withoutHistory().withoutDriverCheck(), null);
    }

    /** Moves to the best plug-ins that are installed now. */
    void reselectPlugins() {
        changeIfOpen(PipelineSupervisor::reselect);
    }

    private void changeIfOpen(Consumer<PipelineSupervisor> action) {
        ifOpen(open -> {
            change(action);
            return true;
        });
    }

    /** As {@link #locked}, but is empty if the session is closed. */
    <R> Optional<R> ifOpen(Function<PipelineSupervisor, R> action) {
        Optional<R> result;
        boolean delivers;
        lock.lock();
        try {
            result = Optional.ofNullable(supervisor).map(action);
        } finally {
            delivers = lock.getHoldCount() == 1 && watches.takeFed();
            startCatchUpIfDue();
            lock.unlock();
        }
        if (delivers) {
            watches.deliver();
        }
        return result;
    }

    private InputLog log() {
        return locked(open -> Optional.ofNullable(log))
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
