package org.segcom.transportkit;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.bus.ClockIdlingHigh;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;

/** A bus that is a {@link Framing} on a {@link Wire}. A subclass adds its id, its description and the framing. */
@ConsumerType
public abstract class FramedTransport implements Transport {
    private final Wire wire;

    protected FramedTransport(Wire wire) {
        this.wire = wire;
    }

    /** Makes the framing for one module, in its state after a reset. */
    protected abstract Framing framing(Link link);

    @Override
    public final List<Pin> pins() {
        return wire.pinout().pins();
    }

    @Override
    public Optional<WireFormat> wireFormat() {
        return Optional.of(wire.format());
    }

    @Override
    public final PinCheck check(Link link) {
        return wire.check(link, framing(link));
    }

    @Override
    public final Decoder decoder(Link link, DecoderContext context) {
        BiFunction<Link, DecoderContext, Decoder> decoders = (over, to) -> wire.decoder(over, framing(over), to);
        boolean idlesHigh = link.profile().option(ClockIdlingHigh.class).isPresent();
        Decoder decoder = new PinSurvey(wire.pinout(), link).hasSecondSelectAlone()
                ? new PolarityFinder(link, context, decoders)
                : wire instanceof ShiftedWire shifted && link.recorded() && idlesHigh
                        ? new ModeTwoFinder(
                                shifted, ShiftWiring.of(shifted, link, framing(link)), link, context, decoders)
                        : decoders.apply(link, context);
        // On I2C, nothing counts before a START.
        return link.recorded() && wire.format().kind() != WireFormat.Kind.I2C
                ? new PowerUpFilter(wire, link, decoder)
                : decoder;
    }

    @Override
    public List<Pin> settings() {
        return switch (wire.format().kind()) {
            case SHIFTED -> List.of(Pin.of(WireFormat.BIT_ORDER));
            case I2C -> List.of(Pin.of(WireFormat.I2C_ADDRESS));
            case ENABLED, STROBED -> List.of();
        };
    }

    @Override
    public final Encoder encoder(Link link, long period, Consumer<EdgeBatch> edges) {
        return wire.encoder(link, framing(link.over(0)), period, edges);
    }

    @Override
    public List<Rule> rules() {
        return wire.rules();
    }
}
