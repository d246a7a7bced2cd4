package org.segcom.engine.internal.session;

import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.CycleCapture;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.session.LoadListener;
import org.segcom.engine.internal.pipeline.CycleObserver;
import org.segcom.engine.internal.wiring.ChannelMapping;

/** Reads one capture or trace into a session. */
final class CaptureLoader {
    private final EngineSession session;

    private final Capture capture;
    private final LoadListener listener;
    private final @Nullable CycleObserver observer;
    private boolean reachedLimit;

    CaptureLoader(EngineSession session, Capture capture, LoadListener listener, @Nullable CycleObserver observer) {
        this.session = session;

        this.capture = capture;
        this.listener = listener;
        this.observer = observer;
    }

    void load() {
        if (capture instanceof PinCapture pins) {
            edges(pins);
        } else if (capture instanceof CycleCapture cycles) {
            CycleFeeder feeder = new CycleFeeder(session, capture.name(), listener, observer);
            cycles.read(batch -> continueIf(feeder.accept(batch)));
        } else {
            throw new InputException(capture.name() + ": its reader gives neither pin edges nor bus cycles");
        }
        if (observer != null) {
            session.locked(supervisor -> supervisor.query(pipeline -> {
                observer.end(pipeline.machine());
                return true;
            }));
            observer.deliver();
        }
        session.addReaderFindings(capture);
    }

    private void edges(PinCapture pins) {
        if (listener.untilLine() != Long.MAX_VALUE) {
            throw new InputException(capture.name() + ": only a trace can stop at a line; give a time, such as 20ms");
        }
        ChannelMapping mapping = map(pins);
        EdgeFeeder feeder = new EdgeFeeder(
                session,
                mapping.connection(pins.resolution(), true),
                mapping.flipped(),
                listener.untilTime(),
                observer);
        pins.read(mapping.selection(), batch -> continueIf(feeder.accept(batch)));
        feeder.finish(reachedLimit);
    }

    private ChannelMapping map(PinCapture pins) {
        try {
            return session.map(pins.channels());
        } catch (InputException unwired) {
            throw new InputException(capture.name() + ": " + unwired.getMessage(), unwired);
        }
    }

    private boolean continueIf(boolean wanted) {
        reachedLimit = !wanted;
        if (observer != null) {
            observer.deliver();
        }
        return listener.progressed(capture.progress()) && wanted;
    }
}
