package org.segcom.transport.max7219.internal;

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
 * The bus of a chain of MAX7219s: one long shift register, of which each chip latches 16 bits when LOAD rises. Select n
 * is the nth chip from the input. A word is its address as a command, and then its value: as data for a digit, and as a
 * command for a control register.
 */
@Component(service = Transport.class)
@ProvidesBus(bus = "max7219")
public final class Max7219Transport implements Transport {
    static final String CLK = "CLK";
    static final String DIN = "DIN";
    static final String CS = "CS";
    static final int WORD = 16;

    static final ShiftedWire WIRE = ShiftedWire.of(
            Pinout.of(
                    Pin.of(CLK, "SCK", "SCLK", "SCL", "CLOCK"),
                    Pin.of(DIN, "MOSI", "DATA", "SDI", "SDA", "SI", "DI", "COPI", "PICO", "DAT"),
                    Pin.of(CS, "LOAD", "LD", "LATCH", "SS", "NSS", "CS0", "CE", "CE0", "SEL")),
            CLK,
            DIN,
            CS,
            WORD);

    @Override
    public String id() {
        return "max7219";
    }

    @Override
    public String description() {
        return "A shift register through a chain of chips, each of which latches 16 bits when CS (LOAD) rises";
    }

    @Override
    public List<Pin> pins() {
        return WIRE.pinout().pins();
    }

    @Override
    public Optional<WireFormat> wireFormat() {
        return Optional.of(WIRE.format());
    }

    @Override
    public List<Pin> settings() {
        return List.of(Pin.of(WireFormat.BIT_ORDER), Pin.of(Chain.FIRST));
    }

    @Override
    public PinCheck check(Link link) {
        PinSurvey survey = new PinSurvey(WIRE.pinout(), link);
        List.of(CLK, DIN, CS).forEach(survey::require);
        Chain.of(link).assumption().ifPresent(survey::assume);
        return survey.result();
    }

    @Override
    public Decoder decoder(Link link, DecoderContext context) {
        return new ChainDecoder(link, context);
    }

    @Override
    public Encoder encoder(Link link, long period, Consumer<EdgeBatch> edges) {
        return new ChainEncoder(link, period, edges);
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(BitDecoder.RULES.stream(), LoadHints.RULES.stream())
                .toList();
    }
}
