package org.segcom.transport.serial.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.LineFraming;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.ShiftedWire;

/** LSB first, with active-low enables. RW gives the direction, and the chip answers on a line of its own. */
@Component(service = Transport.class)
@ProvidesBus(bus = "serial")
public final class SerialTransport extends FramedTransport {
    private static final Pinout PINS = Pinout.of(
                    Pin.of("SCLK", "SCK", "SCL", "CLK", "CLOCK"),
                    Pin.of("SDI", "MOSI", "SI", "DIN", "SDIN", "SID", "SDA", "COPI", "PICO", "DATA", "DAT"),
                    Pin.of("SDO", "MISO", "SO", "DOUT", "SDOUT", "SOD", "CIPO", "POCI"),
                    Pinout.A0,
                    Pinout.RW,
                    Pin.of("E", "EN", "ENABLE", "ENA", "CS", "CSB", "SS", "NSS", "CE"),
                    Pin.of("E1", "EN1", "ENABLE1", "CS1"),
                    Pin.of("E2", "EN2", "ENABLE2", "CS2"),
                    Pinout.RESET)
            .upToEight("E2");

    public SerialTransport() {
        super(ShiftedWire.of(PINS, "SCLK", "SDI", "E", Byte.SIZE)
                .answeringOn("SDO")
                .lsbFirst()
                .withClockIdlingHigh());
    }

    @Override
    public String id() {
        return "serial";
    }

    @Override
    public String description() {
        return "Clocked serial with active-low enables, LSB first";
    }

    @Override
    protected Framing framing(Link link) {
        return new LineFraming();
    }
}
