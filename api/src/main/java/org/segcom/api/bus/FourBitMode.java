package org.segcom.api.bus;

/**
 * The chip's parallel bus can be switched to four bits. It then takes each byte as two strobes on D4 to D7, upper half
 * first. It starts with eight bits, so the command that switches is known by its upper half alone.
 *
 * @param toFourBits the upper half, from 0 to 15, of the commands that select four bits
 * @param toEightBits the upper half of those that select eight
 * @param lowerHalfMayFollow true if a start-up may send the lower half of the command that switches as well. It is
 *     taken to, unless the strobe before selected eight bits or the strobe after begins the same command again.
 */
public record FourBitMode(int toFourBits, int toEightBits, boolean lowerHalfMayFollow) implements BusProfile.Option {
    /** Makes the mode of a chip that switches at one strobe. */
    public FourBitMode(int toFourBits, int toEightBits) {
        this(toFourBits, toEightBits, false);
    }

    /** Tells whether the upper half of a byte is that of a command which selects a width. */
    public boolean selectsWidth(int value) {
        return value >> 4 == toFourBits || value >> 4 == toEightBits;
    }

    /** Tells whether the bus has four bits once the chip has executed a command. */
    public boolean isOnAfter(boolean before, int command) {
        return selectsWidth(command) ? command >> 4 == toFourBits : before;
    }
}
