package org.segcom.transport.pcf8574.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.segcom.api.InputException;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.Encoder;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Pin;
import org.segcom.api.transport.PinCheck;
import org.segcom.api.transport.Transport;
import org.segcom.api.transport.WireFormat;
import org.segcom.transportkit.Framing;
import org.segcom.transportkit.SilentContext;
import org.segcom.transportkit.i2c.I2cWire;

/** An I2C backpack: a PCF8574 or PCF8574A whose eight ports are the pins of a chip's 4-bit bus. */
@Component(property = "segcom.bus=" + Pcf8574Transport.ID)
public final class Pcf8574Transport implements Transport {
    static final String ID = "pcf8574";

    private static final String TIMING = "PCF8574 Table 10";
    private static final List<Limit> LIMITS = List.of(
            Limit.ns(Interval.CLOCK_PERIOD, "fSCL", 10_000, TIMING),
            Limit.ns(Interval.CLOCK_LOW, "tLOW", 4700, TIMING),
            Limit.ns(Interval.CLOCK_HIGH, "tHIGH", 4000, TIMING),
            Limit.ns(Interval.DATA_SETUP, "tSU;DAT", 250, TIMING),
            Limit.ns(Interval.DATA_HOLD, "tHD;DAT", 0, TIMING),
            Limit.ns(Interval.START_SETUP, "tSU;STA", 4700, TIMING),
            Limit.ns(Interval.START_HOLD, "tHD;STA", 4000, TIMING),
            Limit.ns(Interval.STOP_SETUP, "tSU;STO", 4000, TIMING),
            Limit.ns(Interval.BUS_FREE, "tBUF", 4700, TIMING));

    /** The chip's own profile, whose limits hold on the ports. */
    private record ChipProfile(BusProfile profile) implements BusProfile.Option {}

    private final I2cWire wire = new I2cWire();
    private final Transport inner;

    @Activate
    public Pcf8574Transport(
            @Reference(target = "(segcom.bus=6800)", policyOption = ReferencePolicyOption.GREEDY) Transport inner) {
        this.inner = inner;
    }

    @Override
    public String id() {
        return ID;
    }

    @Override
    public String description() {
        return "An I2C backpack with a PCF8574, in front of a 4-bit bus";
    }

    @Override
    public Optional<BusProfile> adapt(BusProfile chip) {
        return chip.option(FourBitMode.class)
                .filter(mode -> chip.bus().equals(inner.id()))
                .map(mode -> BusProfile.of(ID, LIMITS).withOption(mode).withOption(new ChipProfile(chip)));
    }

    @Override
    public List<Pin> pins() {
        return wire.pinout().pins();
    }

    @Override
    public List<Pin> settings() {
        return BackpackSettings.NAMES;
    }

    @Override
    public Optional<WireFormat> wireFormat() {
        return Optional.of(wire.format());
    }

    @Override
    public PinCheck check(Link link) {
        // Faulty settings are refused here, before any traffic.
        BackpackSettings unused = BackpackSettings.of(link.settings());
        return wire.check(link);
    }

    @Override
    public Decoder decoder(Link link, DecoderContext context) {
        BusProfile chip = link.profile()
                .option(ChipProfile.class)
                .orElseThrow(() ->
                        new InputException("A chip gets the " + ID + " bus from its 4-bit bus, and must not list it"))
                .profile();
        Backpack backpack = new Backpack(link, wiring -> new ExpanderPorts(wiring, inner, chip, link, context));
        Decoder decoder = wire.decoder(link, backpack, context);
        if (!link.recorded() || backpack.isSettled()) {
            return decoder;
        }
        DecoderContext silent = new SilentContext();
        Backpack trial = new Backpack(link, wiring -> new ExpanderPorts(wiring, inner, chip, link, silent));
        return new BackpackFinder(trial, wire.decoder(link, trial, silent), backpack, decoder);
    }

    @Override
    public Encoder encoder(Link link, long period, Consumer<EdgeBatch> edges) {
        BackpackSettings settings = BackpackSettings.of(link.settings());
        return wire.encoder(
                link,
                new PortWrites(settings.wiring().orElse(PortWiring.USUAL)),
                settings.address().orElse(Backpack.USUAL_ADDRESS),
                period,
                edges);
    }

    @Override
    public List<Rule> rules() {
        return Stream.of(wire.rules(), List.of(Backpack.WIRING, ExpanderPorts.BACKLIGHT_OFF))
                .flatMap(List::stream)
                .toList();
    }

    /** Sends each nibble as three writes: the levels, then E high, then E low. It does not decode. */
    private record PortWrites(PortWiring wiring) implements Framing {
        @Override
        public int decode(long time, int word, int lines) {
            return NONE;
        }

        @Override
        public void encode(int access, Words words) {
            boolean isRead = Cycle.isRead(access);
            if (isRead && wiring.rw() == PortWiring.ABSENT) {
                throw new InputException("this backpack has no RW, so it carries no reads");
            }
            int control = wiring.control((Cycle.kind(access) & 1) != 0, isRead);
            int nibble = Cycle.value(access) >> 4;
            // A port is an input while it is high.
            int ports = control | wiring.ports(isRead ? 0xF : nibble);
            words.send(ports, 0);
            words.send(ports | 1 << wiring.enable(), 0);
            if (isRead) {
                words.send(control | wiring.ports(nibble) | 1 << wiring.enable(), READ);
            }
            words.send(ports, 0);
        }
    }
}
