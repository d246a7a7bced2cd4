package org.segcom.transport.ht1621.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
import org.segcom.transportkit.BitDecoder;
import org.segcom.transportkit.PinSurvey;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.ShiftedWire;

/**
 * The bus of the HT1621. A transfer is a mode ID of three bits, and then commands of nine bits, or an address of six
 * bits and nibbles. A command is a cycle of its first eight bits, and a nibble one with D0 in bit 0. The ID and address
 * of a data mode are two commands: {@link #WRITE} or {@link #READ}, which the chip does not use, and the address.
 */
@Component(service = Transport.class)
@ProvidesBus(bus = "ht1621")
public final class Ht1621Transport implements Transport {
    static final int ID_BITS = 3;
    static final int COMMAND_BITS = 9;
    static final int ADDRESS_BITS = 6;
    static final int NIBBLE_BITS = 4;
    static final int COMMAND_ID = 0b100;

    /** These end in their mode ID. */
    static final int WRITE = 0xF5;

    static final int READ = 0xF6;

    private static final Pinout PINS = Pinout.of(
            Pin.of("CS", "CSB", "SS", "NSS", "CE", "SEL", "CS0"),
            Pin.of("WR", "WRB", "CLK", "SCK", "SCLK", "SCL", "CLOCK"),
            Pin.of("DATA", "DAT", "DA", "SDA", "DIN", "MOSI", "DIO", "SDI"),
            Pin.of("RD", "RDB"));
    static final int CS = PINS.mask("CS");
    static final int WR = PINS.mask("WR");
    static final int DATA = PINS.mask("DATA");
    static final int RD = PINS.mask("RD");

    /** Its words differ in length; the commonest is a nibble. */
    static final ShiftedWire WIRE = ShiftedWire.of(PINS, "WR", "DATA", "CS", NIBBLE_BITS);

    /** Turns a nibble into the order in which it is shifted, top bit first, or back. */
    static int reversed(int nibble) {
        return Integer.reverse(nibble) >>> (Integer.SIZE - NIBBLE_BITS);
    }

    @Override
    public String id() {
        return "ht1621";
    }

    @Override
    public String description() {
        return "Serial with a 3-bit mode ID, then 9-bit commands or an address and nibbles; RD clocks reads";
    }

    @Override
    public List<Pin> pins() {
        return PINS.pins();
    }

    @Override
    public Optional<WireFormat> wireFormat() {
        return Optional.of(WIRE.format());
    }

    @Override
    public PinCheck check(Link link) {
        PinSurvey survey = new PinSurvey(PINS, link);
        PINS.names(CS | WR | DATA).forEach(survey::require);
        // A read would be the only reason to say that RD is absent, and the decoder does so then.
        if ((link.connected() & RD) != 0) {
            survey.require("RD");
        }
        return survey.result();
    }

    @Override
    public Decoder decoder(Link link, DecoderContext context) {
        return new ModeDecoder(link, context);
    }

    @Override
    public Encoder encoder(Link link, long period, Consumer<EdgeBatch> edges) {
        return new ModeEncoder(link, period, edges);
    }

    @Override
    public List<Rule> rules() {
        return Stream.of(BitDecoder.RULES, BitDecoder.SELECT_RULES, ModeHints.RULES)
                .flatMap(List::stream)
                .toList();
    }
}
