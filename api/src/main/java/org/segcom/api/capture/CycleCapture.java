package org.segcom.api.capture;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.CycleBatch;

/** Traffic that is already decoded into bus cycles, such as a trace. */
@ConsumerType
public interface CycleCapture extends Capture {
    /** What the sender of the traffic can ask for. A trace has it as a line such as {@code picture?}. */
    enum Query {
        PICTURE,
        PNG,
        FINDINGS,
        REPORT
    }

    /** A line of the input that is no step. */
    record Comment(long line, String text) {}

    /** The level that a pin outside the bus, such as a supply, has from here on. */
    record PinLevel(String pin, boolean high) {}

    /**
     * Streams the cycles, with times from 0. An access lasts {@link Cycle#TRACE_STEP} from its time; a {@link Cycle#WAIT}
     * has the time at which it ends. On a pipe, what has been read is delivered before the reader waits for more.
     *
     * @param sink takes each batch, and returns false to stop
     * @throws InputException if the input is not valid
     */
    void read(Predicate<CycleBatch> sink);

    /** Has {@link #read} give each query to a listener, once the cycles before it have been delivered. */
    default void onQuery(Consumer<Query> listener) {}

    /**
     * Has {@link #read} give a listener the comments that may state a set-up, once the cycles before them have been
     * delivered. Those with no step between them come together.
     */
    default void onSetup(Consumer<List<Comment>> listener) {}

    /** Has {@link #read} give each such level to a listener, once the cycles before it have been delivered. */
    default void onPinLevel(Consumer<PinLevel> listener) {}
}
