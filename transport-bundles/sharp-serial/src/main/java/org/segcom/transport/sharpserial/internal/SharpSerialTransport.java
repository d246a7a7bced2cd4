package org.segcom.transport.sharpserial.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.ShiftedWire;

/** The bus of Sharp's memory LCDs: LSB first, with an active-high select and no reset. */
@Component(service = Transport.class)
@ProvidesBus(bus = "sharp-serial")
public final class SharpSerialTransport extends FramedTransport {
    private static final Pinout PINS = Pinout.of(Pinout.SCL, Pinout.SDA, Pin.of("CS", "SCS", "SS", "CE", "SEL"));

    public SharpSerialTransport() {
        super(ShiftedWire.of(PINS, "SCL", "SDA", "CS", Byte.SIZE).lsbFirst().withSelectsActiveHigh());
    }

    @Override
    public String id() {
        return "sharp-serial";
    }

    @Override
    public String description() {
        return "Serial with an active-high select, LSB first: the first byte of a transfer is its command";
    }

    @Override
    protected Framing framing(Link link) {
        return new FirstByteFraming();
    }
}
