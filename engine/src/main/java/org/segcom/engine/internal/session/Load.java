package org.segcom.engine.internal.session;

import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.session.LoadListener;
import org.segcom.engine.internal.pipeline.Runner;
import org.segcom.engine.internal.pipeline.Watcher;
import org.segcom.engine.internal.plugin.Plugins;
import org.segcom.engine.internal.wiring.Harness;
import org.segcom.engine.internal.wiring.Wirer;

/** One capture on its way into a session. */
final class Load {
    private final Intake intake;
    private final Plugins plugins;
    private final Capture capture;
    private final LoadListener listener;
    private final @Nullable Watcher watcher;
    private boolean reachedLimit;

    Load(Intake intake, Plugins plugins, Capture capture, LoadListener listener, @Nullable Watcher watcher) {
        this.intake = intake;
        this.plugins = plugins;
        this.capture = capture;
        this.listener = listener;
        this.watcher = watcher;
    }

    void run() {
        if (capture instanceof PinCapture pins) {
            edges(pins);
        } else if (capture instanceof CycleCapture cycles) {
            CycleFeeder feeder = new CycleFeeder(intake, capture.name(), listener, watcher);
            cycles.read(batch -> goOn(feeder.accept(batch)));
        } else {
            throw new InputException(capture.name() + ": its reader gives neither pin edges nor bus cycles");
        }
        if (watcher != null) {
            intake.with(runner -> runner.look(pipeline -> {
                watcher.end(pipeline.machine());
                return true;
            }));
            watcher.deliver();
        }
        intake.note(capture);
    }

    private void edges(PinCapture pins) {
        if (listener.untilLine() != Long.MAX_VALUE) {
            throw new InputException(capture.name() + ": only a trace can stop at a line; give a time, such as 20ms");
        }
        Harness harness = wire(pins);
        EdgeFeeder feeder = new EdgeFeeder(
                intake, harness.connection(pins.resolution(), true), harness.flipped(), listener.untilTime(), watcher);
        pins.read(harness.selection(), batch -> goOn(feeder.accept(batch)));
        feeder.finish(reachedLimit);
    }

    private Harness wire(PinCapture pins) {
        try {
            return Wirer.wire(intake.with(Runner::port), intake.options(), plugins, pins.channels());
        } catch (InputException unwired) {
            throw new InputException(capture.name() + ": " + unwired.getMessage(), unwired);
        }
    }

    private boolean goOn(boolean wanted) {
        reachedLimit = !wanted;
        if (watcher != null) {
            watcher.deliver();
        }
        return listener.progressed(capture.progress()) && wanted;
    }
}
