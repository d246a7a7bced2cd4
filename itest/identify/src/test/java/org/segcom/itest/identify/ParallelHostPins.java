package org.segcom.itest.identify;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.segcom.api.bus.Cycle;

/** An 8080 or 6800 bus, by whole ports or pin by pin, perhaps shared with another device. */
final class ParallelHostPins extends HostPins {
    private final boolean enables;
    private final boolean strobeEach;
    private final boolean selectEach;
    private final boolean hasSelect;
    private final boolean hasRead;
    private final boolean holdsSelect = random.nextBoolean();
    private final boolean pinByPin = random.nextInt(4) == 0;
    private final boolean lateData = random.nextInt(3) == 0;
    private final boolean floats = random.nextInt(6) == 0;
    private final boolean shared;
    private final int width = 2 + random.nextInt(4);
    private final int rest = 1 + random.nextInt(12);

    ParallelHostPins(boolean enables, boolean twoSelects, boolean reads, Random random) {
        super(random, 100L << random.nextInt(4));
        this.enables = enables;
        strobeEach = twoSelects && random.nextInt(3) < (enables ? 2 : 1);
        selectEach = twoSelects && !strobeEach;
        hasSelect = selectEach || (!twoSelects && random.nextBoolean());
        hasRead = reads || random.nextBoolean();
        shared = hasSelect && random.nextInt(6) == 0;
        List<String> idleHigh = new ArrayList<>(hasSelect ? named("CS", selectEach, 3) : List.of());
        List<String> idleLow = new ArrayList<>(List.of("A0"));
        (enables ? idleLow : idleHigh).addAll(named(enables ? "E" : "WR", strobeEach, 3));
        if (hasRead) {
            (enables ? idleLow : idleHigh).addAll(enables ? List.of("RW") : named("RD", strobeEach, 3));
        }
        idleHigh.forEach(pin -> set(pin, true));
        idleLow.forEach(pin -> set(pin, false));
        data(0, 0);
    }

    @Override
    void access(int cycle, int next) {
        List<String> selects = hasSelect ? named("CS", selectEach, Cycle.selects(cycle)) : List.of();
        selects.forEach(pin -> set(pin, false));
        strobe(cycle);
        if (!holdsSelect || !continues(cycle, next)) {
            selects.forEach(pin -> set(pin, true));
            wait(1);
            for (int left = shared ? random.nextInt(3) : 0; left > 0; left--) {
                strobe(Cycle.of(random.nextInt(2), 1, random.nextInt(256)));
                wait(1);
            }
        }
        wait(rest);
    }

    private void strobe(int cycle) {
        boolean read = Cycle.isRead(cycle);
        set("A0", a0(cycle));
        if (enables && hasRead) {
            set("RW", read);
        }
        if (!read && !lateData) {
            data(Cycle.value(cycle), pinByPin ? 1 : 0);
        }
        wait(1);
        List<String> strobes = named(enables ? "E" : read ? "RD" : "WR", strobeEach, Cycle.selects(cycle));
        strobes.forEach(pin -> set(pin, enables));
        wait(1);
        data(Cycle.value(cycle), 0);
        wait(read ? width + 1 : width);
        strobes.forEach(pin -> set(pin, !enables));
        wait(1);
        if (floats) {
            data(0xFF, 0);
        }
    }

    private void data(int value, int ticksAPin) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            set("D" + bit, (value >> bit & 1) != 0);
            wait(ticksAPin);
        }
    }
}
