package org.segcom.transportkit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.WireFormat;
import org.segcom.api.transport.WireFormat.Role;

/**
 * A clocked serial wire, on which the chip takes a bit at each rising clock. Start with {@link #of}. If the pinout has
 * {@code A0}, that line is needed, and it and {@code RW} count at the last clock of a word.
 *
 * @param dataOut the pin on which the chip answers; the same as {@code dataIn} if reads turn that line round
 * @param select the select of a single chip; those of several have 1, 2 and so on added
 * @param bits how many bits a word usually has, up to 31
 * @param clockIdlesHigh for the encoder only, since the decoder takes either
 */
public record ShiftedWire(
        Pinout pinout,
        String clock,
        String dataIn,
        String dataOut,
        String select,
        int bits,
        boolean msbFirst,
        boolean clockIdlesHigh,
        boolean selectsHigh)
        implements Wire {

    public ShiftedWire {
        if (bits < 1 || bits >= Integer.SIZE) {
            throw new IllegalArgumentException("A word has from 1 to 31 bits, not " + bits);
        }
    }

    /** Returns a wire with one data line and active-low selects, that sends the MSB first. */
    public static ShiftedWire of(Pinout pinout, String clock, String data, String select, int bits) {
        return new ShiftedWire(pinout, clock, data, data, select, bits, true, false, false);
    }

    public ShiftedWire answeringOn(String pin) {
        return new ShiftedWire(pinout, clock, dataIn, pin, select, bits, msbFirst, clockIdlesHigh, selectsHigh);
    }

    public ShiftedWire lsbFirst() {
        return new ShiftedWire(pinout, clock, dataIn, dataOut, select, bits, false, clockIdlesHigh, selectsHigh);
    }

    public ShiftedWire withClockIdlingHigh() {
        return new ShiftedWire(pinout, clock, dataIn, dataOut, select, bits, msbFirst, true, selectsHigh);
    }

    public ShiftedWire withSelectsActiveHigh() {
        return new ShiftedWire(pinout, clock, dataIn, dataOut, select, bits, msbFirst, clockIdlesHigh, true);
    }

    @Override
    public WireFormat format() {
        Map<Role, String> pins = new EnumMap<>(Map.of(Role.CLOCK, clock, Role.DATA_IN, dataIn, Role.SELECT, select));
        pins.putAll(Map.of(Role.DATA_OUT, sharesDataLine() ? "" : dataOut, Role.ADDRESS, "A0", Role.READ, "RW"));
        pins.values().removeIf(pin -> pinout.mask(pin) == 0);
        return new WireFormat(WireFormat.Kind.SHIFTED, bits, pins, selectsHigh);
    }

    @Override
    public PinCheck check(Link link, Framing framing) {
        return ShiftWiring.of(orderedFor(link), link, framing).check();
    }

    @Override
    public Decoder decoder(Link link, Framing framing, DecoderContext context) {
        ShiftWiring wiring = ShiftWiring.of(this, link, framing);
        ShiftDecoder decoder = new ShiftDecoder(orderedFor(link), wiring, link, framing, context);
        return link.recorded() && !framing.synchronises() ? new ByteAligner(this, wiring, link, decoder) : decoder;
    }

    private ShiftedWire orderedFor(Link link) {
        boolean order = BitOrder.isMsbFirst(link, msbFirst);
        return new ShiftedWire(pinout, clock, dataIn, dataOut, select, bits, order, clockIdlesHigh, selectsHigh);
    }

    @Override
    public Encoder encoder(Link link, Framing framing, long period, Consumer<EdgeBatch> edges) {
        return new ShiftEncoder(this, ShiftWiring.whole(this, link, framing), link, framing, period, edges);
    }

    @Override
    public List<Rule> rules() {
        List<Rule> rules = new ArrayList<>(TrafficHints.RULES);
        rules.addAll(List.of(
                BusRules.BYTE_CUT_SHORT,
                BusRules.STARTS_IN_BYTE,
                BusRules.EXTRA_CLOCKS,
                BusRules.STRAY_SELECT,
                BusRules.CLOCK_MODE,
                ClockCountHints.wrongWidth(bits)));
        if (hasAddressLine()) {
            rules.add(BusRules.A0_IN_BYTE);
        }
        return List.copyOf(rules);
    }

    boolean hasAddressLine() {
        return pinout.mask("A0") != 0;
    }

    boolean sharesDataLine() {
        return dataIn.equals(dataOut);
    }

    /** Turns a word into the order in which it is shifted, top bit first, or back. */
    int ordered(int word, int width) {
        return msbFirst ? word & ((1 << width) - 1) : Integer.reverse(word) >>> (Integer.SIZE - width);
    }
}
