package org.segcom.transport.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.segcom.api.Time;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.EdgeBatch;
import org.segcom.api.bus.Resolution;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.Link;
import org.segcom.api.transport.Transport;
import org.segcom.transportkit.Pinout;

/** The levels of a bus's pins over time, written out as in a timing diagram. Only the pins that it names are connected. */
public final class Waveform {
    record Instant(long time, int levels, int unknown) {}

    private final Transport transport;
    private final List<Instant> instants = new ArrayList<>();
    private int connected;
    private int levels;
    private int unknown;
    private long now;

    /** Starts with the first levels, written as for {@link #after}. */
    public Waveform(Transport transport, String firstLevels) {
        this.transport = transport;
        after(0, firstLevels);
    }

    /** Waits, and then changes pins, as in {@code "WR=0 CS=x D=AF"}. D is D7 to D0 in hex, and DH is D7 to D4. */
    public Waveform after(long nanoseconds, String changes) {
        Pinout pinout = new Pinout(transport.pins());
        for (String change : changes.split(" ", -1)) {
            String[] sides = change.split("=", -1);
            int pins = Map.of("D", 0xFF, "DH", 0xF0).getOrDefault(sides[0], pinout.mask(sides[0]));
            assertThat(pins).as("the pin in " + change).isNotZero();
            boolean known = !sides[1].equals("x");
            connected |= pins;
            unknown = known ? unknown & ~pins : unknown | pins;
            levels = (levels & ~pins) | (known ? Integer.parseInt(sides[1], 16) * Integer.lowestOneBit(pins) : 0);
        }
        now += nanoseconds * Time.NS;
        instants.add(new Instant(now, levels, unknown));
        return this;
    }

    /** Clocks out bits from left to right, 100 ns each. Data changes as the clock falls, and the clock ends high. */
    public Waveform shift(String clock, String data, String bits) {
        bits.replace(" ", "")
                .chars()
                .forEach(bit ->
                        after(50, clock + "=0 " + data + "=" + (char) bit).after(50, clock + "=1"));
        return this;
    }

    /** Adds I2C at 100 kHz: bits, S for START, R for a repeated START, P for STOP, and A or N for an acknowledge or none. */
    public Waveform i2c(String symbols) {
        for (char symbol : symbols.replace(" ", "").toCharArray()) {
            if (symbol != 'S') {
                after(5000, "SCL=0")
                        .after(1000, "1NR".indexOf(symbol) >= 0 ? "SDA=1" : "SDA=0")
                        .after(4000, "SCL=1");
            }
            if ("SRP".indexOf(symbol) >= 0) {
                after(5000, symbol == 'P' ? "SDA=1" : "SDA=0");
            }
        }
        return this;
    }

    public Link link(BusProfile profile, int selects) {
        return new Link(profile, selects, connected, 0, Map.of(), Resolution.EXACT);
    }

    /** Decodes for a module with one select. */
    public DecoderOutput decode(BusProfile profile) {
        return decode(link(profile, 1));
    }

    /** Decodes, and checks that no pin is missing and that the transport declares each rule that it reports. */
    public DecoderOutput decode(Link link) {
        assertThat(transport.check(link).missing()).isEmpty();
        DecoderOutput output = new DecoderOutput(transport, link, instants, () -> EdgeBatch.CAPACITY);
        assertThat(transport.rules())
                .extracting(Rule::id)
                .containsAll(output.hints().keySet());
        return output;
    }
}
