package org.segcom.api.bus;

import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;
import org.segcom.api.Time;

/**
 * An event on the bus, packed into an {@code int} so that none is allocated: a kind, a byte, and a mask of the selects
 * (chips or enable lines; bit 0 is select 1) that it reaches.
 */
public final class Cycle {
    /** A write with A0 low. */
    public static final int COMMAND = 0;
    /** A write with A0 high. */
    public static final int WRITE = 1;
    /** A read with A0 low. */
    public static final int STATUS = 2;
    /** A read with A0 high. */
    public static final int READ = 3;
    /** A complete reset pulse, which takes no time. */
    public static final int RESET = 4;
    /** The reset pin went to the level in the value. */
    public static final int RESET_EDGE = 5;
    /** The reset pin's first known level, which is no edge. */
    public static final int RESET_LEVEL = 6;
    /** Sets the selects of later cycles that name none. */
    public static final int SELECT = 7;
    /** Time has passed with no traffic. */
    public static final int WAIT = 8;
    /** The traffic was taken from pins, so it may have begun after initialisation. */
    public static final int MAY_BEGIN_LATE = 9;

    /**
     * A transfer has ended: the select was released, or a STOP came. Only a chip that asks for it gets it from pins.
     */
    public static final int END = 10;
    /** The status that was on the chip's output during the write that follows; see {@link StatusDuringWrites}. */
    public static final int STATUS_SEEN = 11;
    /** A pin outside the bus has a new level. Only a session makes these, and their value is its own affair. */
    public static final int PROBE = 12;

    /** One byte of the name of a screenshot; see {@link #screenshot}. */
    public static final int SCREENSHOT = 13;

    /** A part of a raw I2C transfer, which a transport has yet to decode; see {@link I2cCycles}. */
    public static final int I2C = 14;

    /** As a mask of selects: those of the last {@link #SELECT}, or select 1 if there was none. */
    public static final int CURRENT_SELECTS = 0;

    public static final int MAX_SELECTS = 8;

    /** Flags a read whose value was seen on the pins. A difference from the model is a finding. */
    public static final int OBSERVED = 1 << 12;
    /** Flags a read whose value the user demands. A difference from the model is a failed check. */
    public static final int EXPECTED = 1 << 13;

    /** Flags an access that is one strobe on D4 to D7 alone; see {@link #nibble}. */
    public static final int NIBBLE = 1 << 26;

    /** The time that each byte of a trace is assumed to take: the cycle time of the slower chips. */
    public static final long TRACE_STEP = Time.US;

    private Cycle() {}

    /** Packs a cycle. Add {@link #OBSERVED} or {@link #EXPECTED} to a read whose value means something. */
    public static int of(int kind, int selects, int value) {
        return selects << 16 | kind << 8 | (value & 0xFF);
    }

    /** Returns an access as one strobe of its upper four bits. The four lines that are not wired read high. */
    public static int nibble(int access) {
        return access | NIBBLE | 0x0F;
    }

    /** Returns the cycles that ask for a screenshot: its name in UTF-8, and then a 0. They take no time. */
    public static int[] screenshot(String name) {
        byte[] bytes = (name + '\0').getBytes(StandardCharsets.UTF_8);
        return IntStream.range(0, bytes.length)
                .map(index -> of(SCREENSHOT, 0, bytes[index]))
                .toArray();
    }

    /** Returns the kind of an access from its direction and the level of A0. */
    public static int access(boolean read, boolean a0) {
        return (read ? STATUS : COMMAND) | (a0 ? 1 : 0);
    }

    public static int kind(int cycle) {
        return cycle >> 8 & 0xF;
    }

    public static int selects(int cycle) {
        return cycle >> 16 & 0xFF;
    }

    public static int value(int cycle) {
        return cycle & 0xFF;
    }

    /** Tells whether the cycle moves a byte. */
    public static boolean isAccess(int cycle) {
        return kind(cycle) <= READ;
    }

    public static boolean isRead(int cycle) {
        return kind(cycle) == STATUS || kind(cycle) == READ;
    }
}
