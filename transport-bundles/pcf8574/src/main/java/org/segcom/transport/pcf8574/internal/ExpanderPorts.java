package org.segcom.transport.pcf8574.internal;

import java.util.function.Supplier;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Interval;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Decoder;
import org.segcom.api.transport.DecoderContext;
import org.segcom.api.transport.DecoderReview;
import org.segcom.api.transport.Gauge;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Pinout;
import org.segcom.transportkit.Tally;

/** The expander's ports, as the pins of the bus behind them. That bus's own decoder takes their edges. */
final class ExpanderPorts {
    static final Rule BACKLIGHT_OFF = BusRules.hint(
            "backlight-off",
            Rule.CAUSE + 15,
            "The backlight is left off. Many displays cannot be read without it.",
            "Switch the backlight on, and keep its bit set in every write to the backpack.");

    private final PortWiring wiring;
    private final int a0;
    private final int rw;
    private final int enable;
    private final int dataShift;
    private final Decoder decoder;
    private final EdgeBatch edges = new EdgeBatch();
    private final Tally backlightOff = new Tally();
    private boolean everLit;
    private int written = 0xFF;

    ExpanderPorts(PortWiring wiring, Transport bus, BusProfile chip, Link outer, DecoderContext context) {
        this.wiring = wiring;
        Pinout pinout = new Pinout(bus.pins());
        a0 = pinout.mask("A0");
        rw = wiring.rw() == PortWiring.ABSENT ? 0 : pinout.mask("RW");
        enable = pinout.mask("E");
        dataShift = Integer.numberOfTrailingZeros(pinout.mask("D4"));
        Link link = new Link(chip, 1, a0 | rw | enable | 0xF << dataShift, 0, outer.straps(), outer.resolution());
        decoder = bus.decoder(link, new ChipContext(context, chip));
    }

    /** Takes a byte that was written to the ports, or read from them. */
    void access(long time, boolean read, int value, boolean defined) {
        if (!read) {
            written = value;
            followBacklight(time);
        }
        int control = (PortWiring.isHigh(written, wiring.a0()) ? a0 : 0)
                | (PortWiring.isHigh(written, wiring.rw()) ? rw : 0)
                | (PortWiring.isHigh(written, wiring.enable()) ? enable : 0);
        // What the display puts on the data lines shows only if the host reads the ports.
        boolean displayDrives = rw != 0 && (control & (rw | enable)) == (rw | enable);
        int unknown = displayDrives && !(read && defined) ? 0xF << dataShift : 0;
        int data = wiring.nibble(displayDrives ? value : written) << dataShift;
        edges.clear();
        edges.add(time, (control | data) & ~unknown, unknown);
        decoder.accept(edges);
    }

    /** Returns what a read of the ports gives. The display can pull a port low, but not high. */
    int levels() {
        return decoder.drivenPins() == 0 ? written : written & ~wiring.ports(~decoder.drivenLevels() >> dataShift);
    }

    void finish() {
        decoder.finish();
    }

    void review(DecoderReview review) {
        decoder.review(new ChipReview(review));
        backlightOff.conclude(
                review,
                BACKLIGHT_OFF,
                "The backlight, on P" + wiring.backlight() + ", is "
                        + (everLit ? "off at the end" : "never switched on"));
    }

    private void followBacklight(long time) {
        if (wiring.backlight() == PortWiring.ABSENT
                || PortWiring.isHigh(written, wiring.backlight()) == wiring.litWhenHigh()) {
            everLit = true;
            backlightOff.clear();
        } else {
            backlightOff.add(time);
        }
    }

    /** A pin map cannot invert a port or change the bus behind the adapter, so neither is suggested. */
    private record ChipReview(DecoderReview session) implements DecoderReview {
        @Override
        public void report(long time, Rule rule, long count, String message) {
            session.report(time, rule, count, message);
        }

        @Override
        public void assume(String assumption) {
            session.assume(assumption);
        }
    }

    /** The session, as the bus behind the adapter sees it: with the chip's own limits. */
    private record ChipContext(DecoderContext session, BusProfile chip) implements DecoderContext {
        @Override
        public void cycle(long time, int cycle) {
            session.cycle(time, cycle);
        }

        @Override
        public int peek(long time, int cycle) {
            return session.peek(time, cycle);
        }

        @Override
        public Gauge gauge(Interval interval) {
            return chip.limit(interval).map(session::gauge).orElse((start, end) -> {});
        }

        @Override
        public void report(long time, Rule rule, int subject, Supplier<String> message) {
            session.report(time, rule, subject, message);
        }
    }
}
