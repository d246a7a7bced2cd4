package org.segcom.transport.i2c.internal;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.ControlBytes;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.FramedTransport;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.LineFraming;
import org.segcom.transportkit.i2c.I2cWire;

/** I2C, framed as the chip does: with A0 as a bit of the address, or with control bytes. */
@Component(service = Transport.class)
@ProvidesBus(bus = "i2c")
public final class I2cTransport extends FramedTransport {
    public I2cTransport() {
        super(new I2cWire());
    }

    @Override
    public String id() {
        return "i2c";
    }

    @Override
    public String description() {
        return "I2C, with A0 in the address or in control bytes, as the chip has it";
    }

    @Override
    protected Framing framing(Link link) {
        return link.profile()
                .option(ControlBytes.class)
                .<Framing>map(ControlByteFraming::new)
                .orElseGet(LineFraming::new);
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(super.rules().stream(), Stream.of(ControlByteFraming.BAD_CONTROL_BYTE))
                .toList();
    }
}
