package org.segcom.transport.spi3.internal;

import org.osgi.service.component.annotations.Component;
import org.segcom.api.InputException;
import org.segcom.api.bus.Cycle;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.AnswerFraming;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.ShiftedWire;

/** SPI with no address line: each word has nine bits, and the first stands for A0. */
@Component(service = Transport.class)
@ProvidesBus(bus = "spi3")
public final class Spi3Transport extends FramedTransport {
    private static final Pinout PINS = Pinout.of(
                    Pinout.SCL, Pinout.SDA, Pinout.CS, Pinout.CS1, Pinout.CS2, Pinout.RESET)
            .upToEight("CS2");
    private static final ShiftedWire WIRE =
            ShiftedWire.of(AnswerFraming.withSdo(PINS), "SCL", "SDA", "CS", Byte.SIZE + 1);

    public Spi3Transport() {
        super(WIRE);
    }

    @Override
    public String id() {
        return "spi3";
    }

    @Override
    public String description() {
        return "3-wire SPI in mode 0 or 3: nine bits a word, A0 first";
    }

    @Override
    protected Framing framing(Link link) {
        return AnswerFraming.around(new NineBitFraming(), WIRE, link);
    }

    private static final class NineBitFraming implements Framing {
        private static final int DATA = 0x100;

        @Override
        public int decode(long time, int word, int lines) {
            return Cycle.of(Cycle.access(false, (word & DATA) != 0), 0, word);
        }

        @Override
        public void encode(int access, Words words) {
            if (Cycle.isRead(access)) {
                throw new InputException("the spi3 bus carries no reads");
            }
            words.send((Cycle.kind(access) == Cycle.WRITE ? DATA : 0) | Cycle.value(access), 0);
        }
    }
}
