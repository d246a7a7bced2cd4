package org.segcom.engine.internal.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.Place;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.Flaw;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;
import org.segcom.api.session.SessionOptions;
import org.segcom.engine.internal.diagnosis.InputFindings;
import org.segcom.engine.internal.diagnosis.ScreenRules;
import org.segcom.engine.internal.log.TrafficSink;
import org.segcom.engine.internal.machine.Machine;
import org.segcom.engine.internal.machine.PinConnection;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.pipeline.Pipeline;
import org.segcom.engine.internal.plugin.PluginRegistry;
import org.segcom.engine.internal.swap.PipelineSupervisor;
import org.segcom.engine.internal.wiring.ChannelMapper;
import org.segcom.engine.internal.wiring.ChannelMapping;

/** Where all traffic enters a session: its clock, and the source that has its pins. Guarded by the session's lock. */
final class SessionInput {
    private final SessionLock lock;
    private final PluginRegistry plugins;
    private final Supplier<SessionOptions> options;
    private final StatedSetups setups;
    private final SessionClock clock = new SessionClock();
    private @Nullable PinConnection connection;
    private InputFindings fromReaders = InputFindings.NONE;

    SessionInput(SessionLock lock, PluginRegistry plugins, Supplier<SessionOptions> options) {
        this.lock = lock;
        this.plugins = plugins;
        this.options = options;
        setups = new StatedSetups(lock, plugins);
    }

    SessionClock clock() {
        return clock;
    }

    StatedSetups setups() {
        return setups;
    }

    InputFindings fromReaders() {
        return fromReaders.and(List.of(), setups.differences());
    }

    /** Carries on from where the input of another session stands. */
    void follow(SessionInput other) {
        fromReaders = other.fromReaders;
        setups.follow(other.setups);
        if (other.clock.hasStarted()) {
            clock.moveTo(other.clock.now());
        }
    }

    /** Logs and runs some traffic that ends at a time, while an observer, if there is one, sees each cycle. */
    void feed(long end, @Nullable CycleObserver observer, Consumer<TrafficSink> traffic) {
        lock.change(open -> {
            clock.moveTo(end);
            open.feed(traffic, lock.watches().around(observer));
        });
    }

    /** Tells whether the session has dropped a screenshot to make room for later ones. */
    boolean hasDropped(String screenshot) {
        return lock.locked(open -> open.query(pipeline -> pipeline.screenshots().lacksRoomFor(screenshot)))
                .orElse(false);
    }

    /** Lets the decoder and the watches act on a pause that is still going on. The clock stays where it is. */
    void idle(long duration, @Nullable CycleObserver observer) {
        lock.change(open -> {
            feed(clock.now(), observer, sink -> sink.idle(duration));
            lock.watches().idle(duration, false);
        });
    }

    /** Lets the watches act on the wait with which a live trace has fallen silent. */
    void idleAfterWait(long duration) {
        lock.ifOpen(open -> {
            lock.watches().idle(duration, true);
            return true;
        });
    }

    /** Assigns channels to the pins of the module's bus. */
    ChannelMapping map(List<Channel> channels) {
        return ChannelMapper.map(lock.locked(PipelineSupervisor::moduleInterface), options.get(), plugins, channels);
    }

    /** Connects the pins to another source of edges. */
    void connect(PinConnection next, long time) {
        lock.change(open -> {
            open.addBus(next.bus());
            connection = next;
            feed(time, null, sink -> sink.connect(time, next));
        });
    }

    /** Connects the bus that takes raw I2C transfers, unless it is connected already. */
    void connectForTransfers(boolean looksAhead) {
        lock.change(open ->
                open.connectionForTransfers(options.get(), looksAhead).ifPresent(next -> connect(next, clock.now())));
    }

    /** Throws an {@link InputException} if the pins have been given to another source. The lock must be held. */
    @SuppressWarnings("ReferenceEquality") // Two captures can be wired alike.
    void requireConnected(PinConnection expected) {
        if (connection != expected) {
            throw new InputException("The session's pins have since been connected to something else");
        }
    }

    /** Keeps what a reader has to say about a capture, whose own times lie an offset before the session's. */
    void addReaderFindings(Capture capture, long offset, long untilTime, long untilLine) {
        lock.change(open -> {
            Place end = open.query(pipeline -> pipeline.machine().place()).orElse(new Place(clock.now(), 0, 0));
            List<Finding> findings = new ArrayList<>();
            capture.cutOff().ifPresent(how -> findings.add(Finding.of(ScreenRules.CUT_OFF, how, end)));
            for (Flaw flaw : capture.flaws()) {
                Place place = flaw.place();
                // A reader may have got further than the replay.
                if (place.time() <= untilTime && place.line() <= untilLine) {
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

    /** Says whether the traffic that is about to come begins late. It counts only if that is the first. */
    void foresee(boolean startIsLate) {
        lock.change(open -> open.query(Pipeline::machine)
                .filter(machine -> machine.step() == 0)
                .ifPresent(machine -> machine.foresee(startIsLate)));
    }

    /** Asks the machine a question. The answer is no while the session waits. */
    boolean isTrueOfMachine(Predicate<Machine> question) {
        return lock.locked(open -> open.query(pipeline -> question.test(pipeline.machine())))
                .orElse(false);
    }
}
