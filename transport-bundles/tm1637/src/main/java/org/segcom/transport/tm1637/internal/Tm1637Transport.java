package org.segcom.transport.tm1637.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.ProvidesBus;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.transportkit.BitOrder;
import org.segcom.transportkit.PinSurvey;
import org.segcom.transportkit.Pinout;

/**
 * The two-wire bus of the TM1637: START, STOP and acknowledge as on I2C, but LSB first and with no address. The first
 * byte of a transfer is a command, and the rest is data, which the chip sends if the command reads the keys.
 */
@Component(service = Transport.class)
@ProvidesBus(bus = "tm1637")
public final class Tm1637Transport implements Transport {
    static final Pinout PINS = Pinout.of(
            Pin.of("CLK", "SCL", "SCK", "SCLK", "CLOCK"), Pin.of("DIO", "SDA", "DATA", "DAT", "DIN", "SDIO", "IO"));
    static final int CLK = PINS.mask("CLK");
    static final int DIO = PINS.mask("DIO");

    /** Tells whether a command is a data command that reads the keys. */
    static boolean readsKeys(int command) {
        return (command & 0xC2) == 0x42;
    }

    @Override
    public String id() {
        return "tm1637";
    }

    @Override
    public String description() {
        return "Two wires with START, STOP and acknowledge, LSB first and with no address";
    }

    @Override
    public List<Pin> pins() {
        return PINS.pins();
    }

    @Override
    public Optional<WireFormat> wireFormat() {
        return Optional.of(new WireFormat(
                WireFormat.Kind.I2C,
                Byte.SIZE,
                Map.of(WireFormat.Role.CLOCK, "CLK", WireFormat.Role.DATA_IN, "DIO"),
                false));
    }

    @Override
    public List<Pin> settings() {
        return List.of(Pin.of(WireFormat.BIT_ORDER));
    }

    @Override
    public PinCheck check(Link link) {
        PinSurvey survey = new PinSurvey(PINS, link);
        PINS.names(CLK | DIO).forEach(survey::require);
        BitOrder.isMsbFirst(link, false);
        return survey.result();
    }

    @Override
    public Decoder decoder(Link link, DecoderContext context) {
        return new TwoWireDecoder(link, context);
    }

    @Override
    public Encoder encoder(Link link, long period, Consumer<EdgeBatch> edges) {
        return new TwoWireEncoder(link, period, edges);
    }

    @Override
    public List<Rule> rules() {
        return TransferHints.RULES;
    }
}
