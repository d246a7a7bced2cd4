package org.segcom.transport.spi.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.AnswerFraming;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.ShiftedWire;
import org.segcom.transportkit.TurnaroundFraming;

/** Modes 0 and 3, MSB first. The chip answers after a command that its profile names. */
@Component(service = Transport.class)
@ProvidesBus(bus = "spi")
public final class SpiTransport extends FramedTransport {
    private static final Pinout PINS = Pinout.of(
                    Pinout.SCL, Pinout.SDA, Pinout.A0, Pinout.CS, Pinout.CS1, Pinout.CS2, Pinout.RESET)
            .upToEight("CS2");
    private static final ShiftedWire WIRE = ShiftedWire.of(AnswerFraming.withSdo(PINS), "SCL", "SDA", "CS", Byte.SIZE);

    public SpiTransport() {
        super(WIRE);
    }

    @Override
    public String id() {
        return "spi";
    }

    @Override
    public String description() {
        return "4-wire SPI in mode 0 or 3, MSB first";
    }

    @Override
    protected Framing framing(Link link) {
        return AnswerFraming.around(new TurnaroundFraming(link.profile()), WIRE, link);
    }
}
