package com.example.spi16;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.ShiftedWire;

/** SPI in words of 16 bits, for a board whose shift register takes A0 from bit 8, and the byte from the bits below. */
@Component(service = Transport.class)
public final class Spi16Transport extends FramedTransport {
    private static final String ID = "spi16";
    private static final Pinout PINS = Pinout.of(Pinout.SCL, Pinout.SDA, Pinout.CS, Pinout.RESET);

    public Spi16Transport() {
        super(ShiftedWire.of(PINS, "SCL", "SDA", "CS", 16));
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "SPI in words of 16 bits, with A0 in bit 8";
    }

    @Override
    public Optional<BusProfile> adapt(BusProfile chip) {
        return chip.bus().equals("spi")
                ? Optional.of(BusProfile.of(ID, chip.limits()).writeOnly())
                : Optional.empty();
    }

    @Override
    protected Framing framing(Link link) {
        return new WordFraming();
    }

    private static final class WordFraming implements Framing {
        private static final int DATA = 0x100;

        @Override
        public int decode(long time, int word, int lines) {
            return Cycle.of((word & DATA) == 0 ? Cycle.COMMAND : Cycle.WRITE, 0, word & 0xFF);
        }

        @Override
        public void encode(int access, Words words) {
            if (Cycle.isRead(access)) {
                throw new InputException("the spi16 bus carries no reads");
            }
            words.send((Cycle.kind(access) == Cycle.WRITE ? DATA : 0) | Cycle.value(access), 0);
        }
    }
}
