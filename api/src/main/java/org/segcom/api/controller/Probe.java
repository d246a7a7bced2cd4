package org.segcom.api.controller;

import java.util.List;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.transport.Pin;

/**
 * A pin outside the bus that a capture may hold as well. It is matched to a channel as the bus's pins are, and the
 * session follows it.
 *
 * @param limits on {@link Interval#CLOCK_HIGH}, {@link Interval#CLOCK_LOW} and {@link Interval#CLOCK_PERIOD} for a
 *     clock or an input, and on {@link Interval#DISCHARGE} for a supply
 * @param tolerance in picoseconds: the longest that a clock may rest, or the furthest that an edge of the frame signal
 *     may lie from one of the clock
 * @param source the part number and section
 */
public record Probe(Role role, Pin pin, List<Limit> limits, long tolerance, String source) {
    /** What the pin is to the chip. */
    public enum Role {
        /** The logic supply. Each edge resets the chip, and it comes up with its RAM unwritten. */
        SUPPLY,
        /** A supply without which the glass is blank. */
        DRIVE_SUPPLY,
        /**
         * The clock of the scan. It becomes {@link ControllerContext#clock()}, and the glass is blank while it rests.
         */
        CLOCK,
        /** The signal that changes level with each frame. */
        FRAME,
        /** A pin that the model follows itself, in {@link Controller#pinChanged}. A chip may have several. */
        INPUT
    }

    public Probe {
        limits = List.copyOf(limits);
    }

    /** Returns a probe with no tolerance. */
    public static Probe of(Role role, Pin pin, String source, Limit... limits) {
        return new Probe(role, pin, List.of(limits), 0, source);
    }

    public Probe within(long picoseconds) {
        return new Probe(role, pin, limits, picoseconds, source);
    }
}
