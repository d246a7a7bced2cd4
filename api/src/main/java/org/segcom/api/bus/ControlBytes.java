package org.segcom.api.bus;

/**
 * On I2C, each transfer begins with a control byte that stands for A0.
 *
 * @param dataMask the bit that makes what follows data
 * @param singleMask the bit that makes it hold for one byte only, after which comes another control byte
 */
public record ControlBytes(int dataMask, int singleMask) implements BusProfile.Option {
    /** Co in bit 7 and D/C in bit 6, as most chips have them. */
    public static final ControlBytes USUAL = new ControlBytes(0x40, 0x80);
}
