package org.segcom.transportkit;

import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;

/**
 * An eight-bit bus with an address line and strobes, for one or two selects. It is a shorthand for a {@link LineFraming}
 * on a {@link StrobedWire}.
 */
public abstract class ParallelTransport extends FramedTransport {
    /** How a bus marks a transfer and its direction. */
    public enum Strobes {
        /** {@code WR} and {@code RD}, both active low. */
        WRITE_AND_READ,
        /** {@code E}, active high, with {@code RW} high for a read. */
        ENABLE
    }

    /** Makes a bus with D0 to D7, A0, the selects, reset, and these pins for its strobes. */
    protected ParallelTransport(Strobes strobes, Pin... strobePins) {
        super(
                strobes == Strobes.ENABLE
                        ? StrobedWire.withEnable(Pinout.parallel(strobePins))
                        : StrobedWire.withStrobes(Pinout.parallel(strobePins)));
    }

    @Override
    protected Framing framing(Link link) {
        return new LineFraming();
    }
}
