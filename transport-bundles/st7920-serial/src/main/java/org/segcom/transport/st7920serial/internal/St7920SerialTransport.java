package org.segcom.transport.st7920serial.internal;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.ShiftedWire;

/** The ST7920's serial interface. Modules label its pins with their parallel names, which are the last aliases. */
@Component(service = Transport.class)
@ProvidesBus(bus = "st7920-serial")
public final class St7920SerialTransport extends FramedTransport {
    private static final Pinout PINS = Pinout.of(
            Pin.of("SCL", "SCLK", "SCK", "CLK", "CLOCK", "E", "EN"),
            Pin.of("SDA", "SID", "MOSI", "SDI", "DIN", "SI", "COPI", "PICO", "DATA", "DAT", "RW"),
            Pin.of("CS", "SS", "CE", "SEL", "RS"),
            Pinout.RESET);

    public St7920SerialTransport() {
        super(ShiftedWire.of(PINS, "SCL", "SDA", "CS", Byte.SIZE).withSelectsActiveHigh());
    }

    @Override
    public String id() {
        return "st7920-serial";
    }

    @Override
    public String description() {
        return "Serial with an active-high select: a sync byte, then each byte as two nibbles";
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(super.rules().stream(), Stream.of(SyncFraming.SYNC_MISSING, SyncFraming.PADDING))
                .toList();
    }

    @Override
    protected Framing framing(Link link) {
        return new SyncFraming();
    }
}
