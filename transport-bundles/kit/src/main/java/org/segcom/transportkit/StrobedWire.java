package org.segcom.transportkit;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.WireFormat;
import org.segcom.api.transport.WireFormat.Role;

/** Parallel data lines with an address line, strobes and selects. */
public final class StrobedWire implements Wire {
    /** D0 to D7 are the first pins, so the low byte of the levels is the data. */
    static final int DATA = 0xFF;

    private final Pinout pinout;
    private final boolean enable;

    private StrobedWire(Pinout pinout, boolean enable) {
        if (pinout.mask("D0") != 1 || pinout.mask("D7") != 0x80) {
            throw new IllegalArgumentException("The pins must begin with D0 to D7");
        }
        this.pinout = pinout;
        this.enable = enable;
    }

    /** Returns a wire with an active-high {@code E}, and {@code RW} high for a read; see {@link Pinout#parallel}. */
    public static StrobedWire withEnable(Pinout pinout) {
        return new StrobedWire(pinout, true);
    }

    /** Returns a wire with an active-low {@code WR} and {@code RD}; see {@link Pinout#parallel}. */
    public static StrobedWire withStrobes(Pinout pinout) {
        return new StrobedWire(pinout, false);
    }

    boolean hasEnable() {
        return enable;
    }

    @Override
    public Pinout pinout() {
        return pinout;
    }

    @Override
    public WireFormat format() {
        String strobe = enable ? "E" : "WR";
        String read = enable ? "RW" : "RD";
        Map<Role, String> pins = Map.of(Role.CLOCK, strobe, Role.READ, read, Role.ADDRESS, "A0", Role.SELECT, "CS");
        return new WireFormat(enable ? WireFormat.Kind.ENABLED : WireFormat.Kind.STROBED, Byte.SIZE, pins, false);
    }

    @Override
    public PinCheck check(Link link, Framing framing) {
        return new ParallelWiring(this, link, framing).check();
    }

    @Override
    public Decoder decoder(Link link, Framing framing, DecoderContext context) {
        return new ParallelDecoder(pinout, new ParallelWiring(this, link, framing), link, framing, context);
    }

    @Override
    public Encoder encoder(Link link, Framing framing, long period, Consumer<EdgeBatch> edges) {
        return ParallelEncoder.of(this, link, framing, period, edges);
    }

    @Override
    public List<Rule> rules() {
        return Stream.concat(TrafficHints.RULES.stream(), Stream.of(BusRules.SAMPLED_LATE, BusRules.STROBE_INVERTED))
                .toList();
    }
}
