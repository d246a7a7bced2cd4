package org.segcom.api.capture;

import java.util.List;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;

/** A recording of logic levels. */
@ConsumerType
public interface PinCapture extends Capture {
    /** In a selection: this bit has no channel. It reads 0 and counts as known. */
    int NO_CHANNEL = -1;

    /** Returns the logic channels. A vector gives one for each bit, named as {@code D[3]}. */
    List<Channel> channels();

    Resolution resolution();

    /**
     * Streams the changes of some channels. The first entry holds their first levels and the last lies at the end of
     * the capture. On a pipe, what has been read is delivered before the reader waits for more.
     *
     * @param selection for each bit of an entry, an index into {@link #channels()} or {@link #NO_CHANNEL}; a channel
     *     may serve several bits
     * @param sink takes each batch, and returns false to stop
     * @throws InputException if the input is not valid, or its time runs backwards or beyond {@link Time#MAX}
     */
    void read(int[] selection, Predicate<EdgeBatch> sink);

    /**
     * Tells whether it comes as it happens, from a source that sends nothing while the pins rest. Then only the wall
     * clock shows that the bus is idle.
     */
    default boolean isSilentWhenIdle() {
        return false;
    }
}
