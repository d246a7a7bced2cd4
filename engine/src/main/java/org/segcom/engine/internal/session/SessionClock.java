package org.segcom.engine.internal.session;

import org.segcom.api.InputException;
import org.segcom.api.Time;

/** How far a session's traffic has got in simulated time. Guarded by the session's lock. */
final class SessionClock {
    private long now;
    private boolean started;

    long now() {
        return now;
    }

    /** Tells whether any traffic has come. */
    boolean hasStarted() {
        return started;
    }

    /**
     * Returns the time after a duration.
     *
     * @throws InputException if simulated time does not reach that far
     */
    long after(long duration) {
        if (duration < 0) {
            throw new InputException("Time cannot run backwards");
        }
        if (duration > Time.MAX - now) {
            throw new InputException("A session cannot last longer than " + Time.format(Time.MAX));
        }
        return now + duration;
    }

    void moveTo(long time) {
        now = time;
        started = true;
    }
}
