package org.segcom.engine.internal.session;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Bus;
import org.segcom.api.session.History;
import org.segcom.api.session.LoadListener;
import org.segcom.api.session.Pins;
import org.segcom.api.session.Session;
import org.segcom.api.session.SessionOptions;
import org.segcom.api.session.SessionStatus;
import org.segcom.api.session.Snapshot;
import org.segcom.engine.internal.diagnosis.Display;
import org.segcom.engine.internal.pipeline.Runner;
import org.segcom.engine.internal.pipeline.Watcher;

/** The handle that hosts hold. It leads to no plug-in once it is closed. */
final class EngineSession implements Session {
    private final SessionManager manager;
    private final String id;
    private final Intake intake;
    private final Bus bus;

    EngineSession(SessionManager manager, String id, Intake intake) {
        this.manager = manager;
        this.id = id;
        this.intake = intake;
        bus = new BusHandle(intake);
    }

    @Override
    public String id() {
        return id;
    }

    @Override
    public SessionOptions options() {
        return intake.options();
    }

    @Override
    public SessionStatus status() {
        return intake.ifOpen(Runner::status)
                .orElse(new SessionStatus(SessionStatus.State.CLOSED, Map.of(), Optional.empty()));
    }

    @Override
    public long revision() {
        return intake.revision();
    }

    @Override
    public void load(Capture capture, LoadListener listener) {
        Watcher frames = listener.frameInterval() > 0 ? new FrameSampler(listener) : null;
        new Load(intake, manager.plugins(), capture, listener, frames).run();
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
        return new PinsHandle(intake, manager.plugins(), List.of(pins));
    }

    @Override
    public Snapshot snapshot() {
        return intake.snapshot();
    }

    @Override
    public Screen screen() {
        return intake.with(runner -> runner.look(pipeline ->
                        new Display(pipeline.machine(), pipeline.machine().beganLate()).screen())
                .orElseGet(() -> snapshot().screen()));
    }

    @Override
    public History history() {
        return new SessionHistory(intake, intake.log());
    }

    @Override
    public void switchTo(SessionOptions options) {
        intake.switchTo(manager.prepared(options));
    }

    @Override
    public Session fork(SessionOptions options) {
        return manager.register(intake.fork(manager.prepared(options)));
    }

    @Override
    public void close() {
        intake.close();
        manager.forget(this);
    }

    void reconcile() {
        intake.reconcile();
    }

    @Override
    public String toString() {
        return "session " + id + " (" + options().moduleId().orElse("") + ")";
    }
}
