package org.segcom.itest.identify;

import java.util.Random;

/** Adds the unrelated signals that a repairer's spare probes pick up. */
final class UnrelatedSignals {
    private static final int MOST_EDGES = 20_000;

    private final LogicSignals signals;
    private final Random random;
    private final long end;

    private UnrelatedSignals(LogicSignals signals, Random random) {
        this.signals = signals;
        this.random = random;
        end = signals.end();
    }

    static void add(LogicSignals signals, int sources, Random random) {
        UnrelatedSignals unrelated = new UnrelatedSignals(signals, random);
        for (int source = 0; source < sources; source++) {
            unrelated.add("other" + source);
        }
    }

    private void add(String name) {
        signals.set(name, 0, 1);
        switch (random.nextInt(7)) {
            case 0 -> signals.set(name, 0, random.nextInt(2));
            case 1 -> pulses(name, false);
            case 2 -> pulses(name, true);
            case 3 -> uart(name);
            case 4 -> spi(name);
            case 5 -> toggles(name, 1 + random.nextInt(8));
            default -> toggles(name, 20 + random.nextInt(3000));
        }
    }

    /** A clock, or PWM whose duty drifts. */
    private void pulses(String name, boolean modulated) {
        long period = Math.max(200, end / (10 + random.nextInt(MOST_EDGES / 2)));
        for (long time = random.nextLong(period); time + period < end; time += period) {
            signals.set(name, time, 0);
            signals.set(name, time + (long) (period * (modulated ? 0.5 + 0.4 * Math.sin(5.0 * time / end) : 0.5)), 1);
        }
    }

    private void toggles(String name, int count) {
        int level = random.nextInt(2);
        signals.set(name, 0, level);
        for (long time : random.longs(count, 1, end).sorted().toArray()) {
            level ^= 1;
            signals.set(name, time, level);
        }
    }

    private void uart(String name) {
        long bit = random.nextBoolean() ? 8681 : 1000;
        for (long time = random.nextLong(end / 4); time + 400 * bit < end; time += random.nextLong(end / 8)) {
            for (int left = 4 + random.nextInt(30); left > 0; left--) {
                int frame = 1 << 9 | (' ' + random.nextInt(90)) << 1;
                for (int place = 0; place < 10; place++, time += bit) {
                    signals.set(name, time, frame >> place & 1);
                }
            }
        }
    }

    /** A sensor or a flash memory on pins of its own. */
    private void spi(String select) {
        long half = 125L << random.nextInt(4);
        signals.set(select + "clock", 0, 0);
        signals.set(select + "data", 0, 0);
        for (long time = random.nextLong(end / 4); time + 300 * half < end; time += random.nextLong(end / 12)) {
            signals.set(select, time, 0);
            for (int bits = Byte.SIZE * (1 + random.nextInt(12)); bits > 0; bits--, time += 2 * half) {
                signals.set(select + "data", time + half, random.nextInt(2));
                signals.set(select + "clock", time + 2 * half, 1);
                signals.set(select + "clock", time + 3 * half, 0);
            }
            time += 2 * half;
            signals.set(select, time++, 1);
        }
    }
}
