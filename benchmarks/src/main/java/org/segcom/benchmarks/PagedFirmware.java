package org.segcom.benchmarks;

import java.util.Random;
import java.util.function.IntConsumer;
import org.segcom.api.bus.Cycle;

/**
 * A driver that sends whole frames page by page, each different from the last: two moving curves, under a line of
 * changing figures.
 */
enum PagedFirmware implements Firmware {
    ST7525("st7525-192x64", 8, 192, 1),
    S4543("s4543-120x32", 4, 61, 2);

    private final String module;
    private final int selects;
    private final int pages;
    private final int columns;

    PagedFirmware(String module, int pages, int columns, int selects) {
        this.module = module;
        this.pages = pages;
        this.columns = columns;
        this.selects = selects;
    }

    @Override
    public String module() {
        return module;
    }

    @Override
    public int selects() {
        return selects;
    }

    @Override
    public void frame(int number, IntConsumer bus) {
        Random figures = new Random(number);
        for (int half = 0; half < selects; half++) {
            int select = 1 << half;
            for (int page = 0; page < pages; page++) {
                for (int command : this == ST7525 ? new int[] {0xB0 + page, 0x10, 0} : new int[] {0xB8 + page, 0}) {
                    bus.accept(Cycle.of(Cycle.COMMAND, select, command));
                }
                for (int x = half * columns; x < (half + 1) * columns; x++) {
                    int dots = page == 0 ? (x % 6 == 5 ? 0 : figures.nextInt(0x80)) : curves(number, page, x);
                    bus.accept(Cycle.of(Cycle.WRITE, select, dots));
                }
            }
        }
        if (number == 0) {
            bus.accept(Cycle.of(Cycle.COMMAND, 1, 0xAF));
        }
    }

    /** Shades the area between the curves. */
    private int curves(int frame, int page, int x) {
        double middle = 4 * (pages + 1);
        double swing = 4 * (pages - 1);
        double first = middle + swing * Math.sin((x + 3 * frame) / 17.0);
        double second = middle + swing * Math.sin((x - 2 * frame) / 29.0);
        int dots = 0;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            int y = page * Byte.SIZE + bit;
            dots |= (y < first) != (y < second) && (x + y) % 2 == 0 ? 1 << bit : 0;
        }
        return dots;
    }
}
