package org.segcom.transport.i8080.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.CommandsWithA0High;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.LineFraming;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.StrobedWire;

/** WR rising latches a write, and the chip drives the data while RD is low. */
@Component(service = Transport.class)
@ProvidesBus(bus = "8080")
public final class Transport8080 extends FramedTransport {
    private static final Pinout PINS = Pinout.parallel(
                    Pin.of("WR", "WRB", "WRX", "WE", "WRITE", "RWR", "XWR"),
                    Pin.of("RD", "RDB", "RDX", "OE", "READ", "ERD", "XRD"),
                    Pin.of("WR1", "WE1"),
                    Pin.of("WR2", "WE2"),
                    Pin.of("RD1", "OE1"),
                    Pin.of("RD2", "OE2"),
                    Pin.of("WR3", "WE3"),
                    Pin.of("WR4", "WE4"),
                    Pin.of("RD3", "OE3"),
                    Pin.of("RD4", "OE4"))
            .upToEight("CS2");

    public Transport8080() {
        super(StrobedWire.withStrobes(PINS));
    }

    @Override
    public String id() {
        return "8080";
    }

    @Override
    public String description() {
        return "8-bit parallel, with active-low write and read strobes";
    }

    @Override
    protected Framing framing(Link link) {
        return link.profile().option(CommandsWithA0High.class).isPresent()
                ? new InvertedA0Framing()
                : new LineFraming();
    }
}
