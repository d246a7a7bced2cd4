package org.segcom.api.session;

import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.segcom.api.InputException;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Screen;

/**
 * A module that is running. Thread-safe: one thread may feed it while others look at it and bundles come and go. Each
 * piece of traffic carries on from the simulated time at which the last one ended.
 */
@ProviderType
public interface Session extends AutoCloseable {
    /** Returns an id that no other session of this framework has had. */
    String id();

    SessionOptions options();

    SessionStatus status();

    /** Returns a number that rises with any traffic or change of status. It never blocks, so viewers can poll it. */
    long revision();

    /**
     * Feeds a capture to its end, or until the listener stops it. It does not close the capture. Each trace starts on
     * select 1.
     *
     * @throws InputException if it cannot be read or wired, or selects a chip that the module lacks; the traffic before
     *     the fault stays applied
     */
    void load(Capture capture, LoadListener listener);

    /** Opens an input, feeds all of it and closes it; see {@link #load(Capture, LoadListener)}. */
    void load(Source source);

    /** Returns the handle that drives the module by bus cycles. */
    Bus bus();

    /**
     * Returns a handle that drives the module by its pins, on the bus that the options name.
     *
     * @param pins the pins that the host has wired
     * @throws InputException if they are not enough for the bus
     */
    Pins pins(String... pins);

    /** Returns the present state. While the session waits, that is the state at which it stopped. */
    Snapshot snapshot();

    /** As {@link #snapshot()}, without the hints that come from trying other chips, which can take seconds. */
    Snapshot quickSnapshot();

    /** Returns just the picture of the present state, which is quicker than a snapshot. */
    Screen screen();

    /**
     * Starts to give a receiver each picture that the traffic draws from now on, whichever way that traffic comes. The
     * receiver is called on a thread that feeds the session, times a live capture or finishes the watch, by one at a time, with no lock of
     * the session held. What it throws ends the watch, and reaches that thread.
     *
     * @param settle the pause in picoseconds that makes a picture a finished one, or a constant of {@link ScreenWatch}
     */
    ScreenWatch watch(long settle, Consumer<ScreenWatch.Shown> receiver);

    /**
     * Returns the way back in time.
     *
     * @throws IllegalStateException if the session keeps no history
     */
    History history();

    /**
     * Replays all traffic so far into another module, chip version or supply, and goes on with that. The bus and the
     * wiring of traffic that has been fed stay as they were.
     *
     * <p>After many edges, a chip that frames them alike gets the cycles that were decoded. If its limits or commands
     * differ, the edges are then decoded again while the status says {@link SessionStatus#catchingUp()}. {@link
     * #screen()} does not wait for that; snapshots, reads and the history do.
     *
     * @throws InputException if the traffic does not suit it or its model fails; the session is then unchanged
     */
    void switchTo(SessionOptions options);

    /** As {@link #switchTo}, but into a new session, leaving this one as it is. */
    Session fork(SessionOptions options);

    /** Releases the models and the history. Later traffic is refused with an {@link IllegalStateException}. */
    @Override
    void close();
}
