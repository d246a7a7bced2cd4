package org.segcom.api.transport;

import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.EdgeBatch;

/** Turns the edges of one link into bus cycles. It must not allocate for an edge or a cycle. */
@ConsumerType
public interface Decoder {
    /** Decodes the next edges. A pin's first known level is no edge, and neither is a change to or from unknown. */
    void accept(EdgeBatch edges);

    /** Says that a host which drives the pins has looked at some of them, given as a mask, after the latest edge. */
    default void sampled(long time, int pins) {}

    /**
     * Says that a live capture has had no edge for at least this long. A decoder may do now what the next edge would
     * make it do after such a pause.
     */
    default void idle(long duration) {}

    /**
     * Says that the capture has ended, so that a decoder which looks ahead can deliver what it holds. With the raw I2C
     * transfers of a trace, it is said whenever the chip must be up to date, and more edges may follow.
     */
    default void finish() {}

    /** Reports hints that rest on the traffic as a whole. It may be called at any time, and changes nothing. */
    default void review(DecoderReview review) {}

    /** Returns the mask of the pins that the chip drives now. */
    default int drivenPins() {
        return 0;
    }

    /** Returns the levels of the {@link #drivenPins()}, learnt from {@link DecoderContext#peek}. */
    default int drivenLevels() {
        return 0;
    }
}
