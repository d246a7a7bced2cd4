package org.segcom.api.transport;

import java.util.Map;

/**
 * What the edges of a bus look like, whatever its words mean. It lets the bus be found among channels with no names.
 *
 * @param bits how many clocks make a word, on a shifted wire
 * @param pins the name of the pin in each role that the bus has; data lines are {@code D0} to {@code D7}
 * @param selectsHigh true if the select is active high
 */
public record WireFormat(Kind kind, int bits, Map<Role, String> pins, boolean selectsHigh) {

    /** The setting that gives a shifted wire another bit order than the chip's: {@code lsb} or {@code msb} first. */
    public static final String BIT_ORDER = "ORDER";

    /** The setting that gives the 7-bit address of a display on I2C, in hex. */
    public static final String I2C_ADDRESS = "ADDRESS";

    /** How a word crosses the wire. */
    public enum Kind {
        /** In parallel, with an active-high enable. */
        ENABLED,
        /** In parallel, with active-low write and read strobes. */
        STROBED,
        /** A bit at each rising clock. */
        SHIFTED,
        I2C
    }

    /** What a pin does. Where a module has several selects, their pins have 1, 2 and so on after the name. */
    public enum Role {
        /** The clock, the enable or the write strobe. */
        CLOCK,
        DATA_IN,
        /** A line of its own on which the chip answers. */
        DATA_OUT,
        /** The line that tells commands from data. */
        ADDRESS,
        /** The line that is high for a read, or the read strobe. */
        READ,
        SELECT
    }

    public WireFormat {
        pins = Map.copyOf(pins);
    }
}
