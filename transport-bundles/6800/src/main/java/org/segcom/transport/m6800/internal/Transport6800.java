package org.segcom.transport.m6800.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.LineFraming;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.StrobedWire;

/**
 * E falling latches a write, and the chip drives the data while E and RW are high. A chip with a 4-bit mode may be wired
 * by D4 to D7 alone.
 */
@Component(service = Transport.class)
@ProvidesBus(bus = "6800")
public final class Transport6800 extends FramedTransport {
    private static final Pinout PINS = Pinout.parallel(
                    Pinout.RW,
                    Pin.of("E", "EN", "ENABLE", "ENA", "ERD"),
                    Pin.of("E1", "EN1", "ENABLE1"),
                    Pin.of("E2", "EN2", "ENABLE2"))
            .upToEight("E2")
            .upToEight("CS2");

    private static final int LOWER_LINES = 0x0F;
    private static final int UPPER_LINES = 0xF0;

    public Transport6800() {
        super(StrobedWire.withEnable(PINS));
    }

    @Override
    public String id() {
        return "6800";
    }

    @Override
    public String description() {
        return "8-bit or 4-bit parallel, with an active-high enable and a read/write line";
    }

    @Override
    protected Framing framing(Link link) {
        // Analysers call their channels D0 and so on, so a spare one or two may have been matched to the lower lines.
        boolean fourLines = link.profile().option(FourBitMode.class).isPresent()
                && (link.connected() & UPPER_LINES) != 0
                && Integer.bitCount(link.connected() & LOWER_LINES) <= 2;
        return fourLines ? new NibbleFraming() : new LineFraming();
    }

    /** Each strobe is a nibble. Whether two make a byte depends on the chip's mode, so the session pairs them. */
    private static final class NibbleFraming extends LineFraming {
        private static final int BITS = 4;

        @Override
        public int width(int usual) {
            return BITS;
        }

        @Override
        public int decode(long time, int word, int lines) {
            return Cycle.nibble(super.decode(time, word << BITS, lines));
        }
    }
}
