package org.segcom.itest.samples;

import java.util.List;

/** Writes on four-wire SPI at 1 MHz: D7 first, taken as the clock rises. */
final class SpiMaster extends PinMaster {
    private static final int HALF_PERIOD = 500;

    private boolean selected;

    SpiMaster() {
        super(List.of("CLK", "MOSI", "DC", "CS#", "nRST"));
        pins.set("CS#", true);
        pins.set("nRST", true);
        pins.advance(MARGIN);
    }

    @Override
    public void reset() {
        pulseReset("nRST", false);
    }

    @Override
    void write(boolean a0, int value) {
        if (!selected) {
            selected = true;
            pins.set("CS#", false);
            pins.advance(HALF_PERIOD);
        }
        pins.set("DC", a0);
        for (int bit = 7; bit >= 0; bit--) {
            pins.set("MOSI", ((value >> bit) & 1) != 0);
            pins.advance(HALF_PERIOD);
            pins.set("CLK", true);
            pins.advance(HALF_PERIOD);
            pins.set("CLK", false);
        }
    }

    @Override
    void release() {
        if (selected) {
            selected = false;
            pins.advance(HALF_PERIOD);
            pins.set("CS#", true);
            pins.advance(2 * HALF_PERIOD);
        }
    }
}
