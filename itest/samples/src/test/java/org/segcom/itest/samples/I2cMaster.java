package org.segcom.itest.samples;

import java.util.List;

/** Writes to an ST7525 on I2C at 100 kHz. A0 is a bit of the address, so each change of it starts a transfer. */
final class I2cMaster extends PinMaster {
    private static final String SCL = "2";
    private static final String SDA = "0";
    private static final String RST = "1";
    private static final int COMMAND_ADDRESS = 0x38;
    private static final int NO_TRANSFER = -1;
    private static final int LOW = 7000;
    private static final int HIGH = 3000;
    private static final int DATA_HOLD = 250;

    private int address = NO_TRANSFER;

    I2cMaster() {
        super(List.of(SCL, SDA, RST));
        List.of(SCL, SDA, RST).forEach(channel -> pins.set(channel, true));
        pins.advance(MARGIN);
    }

    @Override
    public void reset() {
        pulseReset(RST, false);
    }

    @Override
    void write(boolean a0, int value) {
        int wanted = COMMAND_ADDRESS + (a0 ? 1 : 0);
        if (address != wanted) {
            release();
            address = wanted;
            pins.set(SDA, false); // START
            pins.advance(HIGH);
            send(address << 1);
        }
        send(value);
    }

    @Override
    void release() {
        if (address != NO_TRANSFER) {
            address = NO_TRANSFER;
            clock(false);
            pins.set(SDA, true); // STOP
            pins.advance(LOW);
        }
    }

    private void send(int value) {
        for (int bit = 7; bit >= 0; bit--) {
            clock(((value >> bit) & 1) != 0);
        }
        clock(false); // the chip's ACK
    }

    private void clock(boolean level) {
        pins.set(SCL, false);
        pins.advance(DATA_HOLD);
        pins.set(SDA, level);
        pins.advance(LOW - DATA_HOLD);
        pins.set(SCL, true);
        pins.advance(HIGH);
    }
}
