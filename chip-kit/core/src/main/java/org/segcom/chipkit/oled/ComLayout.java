package org.segcom.chipkit.oled;

import java.util.stream.IntStream;
import org.segcom.api.panel.Drive;

/**
 * Which row of the scan each COM pin drives (SSD1306 Tables 10-1 to 10-3).
 *
 * @param commons how many COM pins the chip has
 * @param rows the multiplex ratio
 * @param remapped the scan direction of command C8
 */
record ComLayout(int commons, int rows, int offset, boolean remapped, PinOrder order) {
    int rowOf(int pin) {
        int line = order.lineOf(pin, commons);
        int row = Math.floorMod(remapped ? line - offset : line + offset, commons);
        if (row >= rows) {
            return Drive.NONE;
        }
        return remapped ? rows - 1 - row : row;
    }

    ComLayout withOffset(int newOffset) {
        return new ComLayout(commons, rows, newOffset, remapped, order);
    }

    /** Tells whether the pins show consecutive rows: rising for a step of 1, falling for -1. */
    boolean scansInOrder(int[] pins, int step) {
        int first = rowOf(pins[0]);
        return IntStream.range(0, pins.length)
                .allMatch(at -> rowOf(pins[at]) != Drive.NONE && rowOf(pins[at]) == first + at * step);
    }
}
