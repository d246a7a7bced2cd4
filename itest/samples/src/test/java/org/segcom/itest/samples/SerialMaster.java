package org.segcom.itest.samples;

import java.util.List;

/** Writes on Seiko's serial bus: D0 first, taken as the clock rises, while an enable is low. */
final class SerialMaster extends PinMaster implements TwoSelectMaster {
    private final String a0Channel;
    private final List<String> enables;
    private final int halfPeriod;
    private boolean first = true;
    private boolean second;
    private boolean enabled;

    /** What an S-4543A sends on SDO during a write: ADC forward, and display off until it is switched on. */
    private int status = 0x60;

    private SerialMaster(List<String> channels, String a0Channel, List<String> enables, int halfPeriod) {
        super(channels);
        this.a0Channel = a0Channel;
        this.enables = enables;
        this.halfPeriod = halfPeriod;
        pins.set("SCLK", true);
        enable(false);
        pins.advance(MARGIN);
    }

    /** Returns the bus of an S-4543A, at 250 kHz. */
    static SerialMaster s4543() {
        return new SerialMaster(List.of("SCLK", "SDI", "SDO", "A0", "RW", "E1", "E2"), "A0", List.of("E1", "E2"), 2000);
    }

    /** Returns the bus of an S-4562A, at 230 kHz. */
    static SerialMaster s4562() {
        return new SerialMaster(List.of("SCLK", "SDI", "RS", "E"), "RS", List.of("E"), 2174);
    }

    @Override
    public void select(boolean first, boolean second) {
        release();
        this.first = first;
        this.second = second;
    }

    @Override
    public void reset() {
        throw new UnsupportedOperationException("the S-4543A and the S-4562A have no reset pin");
    }

    @Override
    void write(boolean a0, int value) {
        if (!enabled) {
            enable(true);
            pins.advance(halfPeriod);
        }
        pins.set(a0Channel, a0);
        for (int bit = 0; bit < 8; bit++) {
            pins.set("SCLK", false);
            pins.set("SDI", ((value >> bit) & 1) != 0);
            if (enables.size() > 1) {
                pins.set("SDO", ((status >> bit) & 1) != 0);
            }
            pins.advance(halfPeriod);
            pins.set("SCLK", true);
            pins.advance(halfPeriod);
        }
        status = !a0 && value == 0xAF ? 0x40 : status;
    }

    @Override
    void release() {
        if (enabled) {
            pins.advance(halfPeriod);
            enable(false);
            pins.advance(2L * halfPeriod);
        }
    }

    private void enable(boolean active) {
        enabled = active;
        for (int i = 0; i < enables.size(); i++) {
            pins.set(enables.get(i), !(active && (i == 0 ? first : second)));
        }
    }
}
