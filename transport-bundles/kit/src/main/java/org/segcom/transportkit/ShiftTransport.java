package org.segcom.transportkit;

import org.segcom.api.transport.Link;

/**
 * A clocked serial bus of bytes, with an address line and active-low selects. It is a shorthand for a {@link
 * TurnaroundFraming} on a {@link ShiftedWire}.
 */
public abstract class ShiftTransport extends FramedTransport {
    /**
     * The names of a bus's pins, and its bit order and idle level.
     *
     * @param dataOut the pin on which the chip answers; the same as {@code dataIn} if reads turn that line round
     * @param select the select of a single chip; those of two have 1 and 2 added
     * @param clockIdlesHigh for the encoder only, since the decoder takes either
     */
    public record Layout(
            Pinout pinout,
            String clock,
            String dataIn,
            String dataOut,
            String select,
            boolean msbFirst,
            boolean clockIdlesHigh) {}

    private final boolean sharesDataLine;

    protected ShiftTransport(Layout layout) {
        super(new ShiftedWire(
                layout.pinout(),
                layout.clock(),
                layout.dataIn(),
                layout.dataOut(),
                layout.select(),
                Byte.SIZE,
                layout.msbFirst(),
                layout.clockIdlesHigh(),
                false));
        sharesDataLine = layout.dataIn().equals(layout.dataOut());
    }

    @Override
    protected Framing framing(Link link) {
        return sharesDataLine ? new TurnaroundFraming(link.profile()) : new LineFraming();
    }
}
