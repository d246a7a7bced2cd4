package org.segcom.itest.identify;

import java.util.List;
import java.util.Random;
import org.segcom.api.bus.Cycle;

/** An SPI or LSB-first serial bus, in either clock mode, perhaps shared with another device. */
final class SerialHostPins extends HostPins {
    private final boolean spi;
    private final boolean twoSelects;
    private final boolean hasSelect;
    private final boolean hasRw;
    private final boolean shared;
    private final String clock;
    private final String data;
    private final boolean idlesHigh = random.nextBoolean();
    private final boolean holdsSelect = random.nextBoolean();
    private final int gap = random.nextInt(3) * 3;

    SerialHostPins(boolean spi, boolean twoSelects, boolean reads, Random random) {
        super(random, 125L << random.nextInt(4));
        this.spi = spi;
        this.twoSelects = twoSelects;
        hasSelect = !spi || random.nextInt(5) > 0;
        hasRw = reads;
        shared = hasSelect && random.nextInt(5) == 0;
        clock = spi ? "SCL" : "SCLK";
        data = spi ? "SDA" : "SDI";
        set(clock, idlesHigh);
        set(data, false);
        set("A0", false);
        selects(3).forEach(pin -> set(pin, true));
        if (hasRw) {
            set("RW", false);
            set("SDO", false);
        }
        if (shared) {
            set("otherSelect", true);
        }
    }

    private List<String> selects(int mask) {
        return hasSelect ? named(spi ? "CS" : "E", twoSelects, mask) : List.of();
    }

    @Override
    void access(int cycle, int next) {
        set("A0", a0(cycle));
        if (hasRw) {
            set("RW", Cycle.isRead(cycle));
        }
        selects(Cycle.selects(cycle)).forEach(pin -> set(pin, false));
        shift(Cycle.isRead(cycle) ? "SDO" : data, Cycle.value(cycle));
        if (!holdsSelect || !continues(cycle, next)) {
            wait(2);
            selects(Cycle.selects(cycle)).forEach(pin -> set(pin, true));
            wait(2);
            if (shared && random.nextInt(holdsSelect ? 2 : 30) == 0) {
                set("otherSelect", false);
                random.ints(4, 0, 256).forEach(value -> shift(data, value));
                wait(2);
                set("otherSelect", true);
            }
        }
        wait(gap);
    }

    private void shift(String pin, int value) {
        wait(1);
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            set(clock, false);
            set(pin, (value >> (spi ? 7 - bit : bit) & 1) != 0);
            wait(2);
            set(clock, true);
            wait(2);
        }
        set(clock, idlesHigh);
    }
}
