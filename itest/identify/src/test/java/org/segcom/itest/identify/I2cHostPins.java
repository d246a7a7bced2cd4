package org.segcom.itest.identify;

import java.util.Random;
import org.segcom.api.bus.Cycle;

/** An I2C bus with a transfer for each byte or each run of bytes, perhaps with a sensor on it too. */
final class I2cHostPins extends HostPins {
    private static final int SENSOR = 0x48;

    private final int address = 0x38 + 2 * random.nextInt(4);
    private final boolean byteByByte = random.nextInt(5) == 0;
    private final boolean acknowledged = random.nextInt(4) > 0;
    private final boolean shared = random.nextInt(3) == 0;
    private boolean open;

    I2cHostPins(Random random) {
        super(random, 700L << random.nextInt(3));
        set("SCL", true);
        set("SDA", true);
    }

    @Override
    void access(int cycle, int next) {
        if (!open) {
            start(address + (a0(cycle) ? 1 : 0));
        }
        send(Cycle.value(cycle));
        open = !byteByByte && continues(cycle, next);
        if (!open) {
            stop();
            if (shared && random.nextInt(8) == 0) {
                start(SENSOR);
                send(random.nextInt(256));
                stop();
            }
        }
    }

    private void start(int target) {
        step("SDA", false);
        step("SCL", false);
        send(target << 1);
    }

    private void send(int value) {
        int word = value << 1 | (acknowledged ? 0 : 1);
        for (int bit = Byte.SIZE; bit >= 0; bit--) {
            step("SDA", (word >> bit & 1) != 0);
            step("SCL", true);
            wait(1);
            step("SCL", false);
        }
    }

    private void stop() {
        step("SDA", false);
        step("SCL", true);
        step("SDA", true);
        wait(2);
    }

    private void step(String pin, boolean high) {
        set(pin, high);
        wait(1);
    }
}
