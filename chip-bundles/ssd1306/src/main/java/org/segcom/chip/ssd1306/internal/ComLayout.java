package org.segcom.chip.ssd1306.internal;

import static org.segcom.chip.ssd1306.internal.Registers.LINES;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.segcom.api.panel.Drive;
import org.segcom.api.panel.LcdModule;
import org.segcom.chipkit.Model;

/**
 * Which row of the scan each COM pin drives (SSD1306 Tables 10-1 to 10-3).
 *
 * @param rows the multiplex ratio
 * @param remapped the scan direction of command C8
 * @param alternative whether lines go to the two halves of the pins in turn
 * @param exchanged whether those halves change places
 */
record ComLayout(int rows, int offset, boolean remapped, boolean alternative, boolean exchanged) {
    private static final int HALF = LINES / 2;

    /** Returns the layout under which a glass shows the RAM upright, if there is one. */
    static Optional<ComLayout> forGlassOf(LcdModule module) {
        int[] pins = pinsFromTop(module);
        return IntStream.range(0, 8)
                .mapToObj(bits -> new ComLayout(module.duty(), 0, (bits & 1) != 0, (bits & 2) != 0, (bits & 4) != 0))
                .filter(layout -> layout.scansInOrder(pins, 1))
                .findFirst();
    }

    int rowOf(int pin) {
        int placed = exchanged ? (pin + HALF) % LINES : pin;
        int line = alternative ? placed % HALF * 2 + placed / HALF : placed;
        int row = Math.floorMod(remapped ? line - offset : line + offset, LINES);
        if (row >= rows) {
            return Drive.NONE;
        }
        return remapped ? rows - 1 - row : row;
    }

    /** Describes how this layout spoils the picture. An offset or a flip does not count, as it may be intended. */
    Optional<String> mismatch(LcdModule module) {
        int[] pins = pinsFromTop(module);
        ComLayout plain = new ComLayout(module.duty(), 0, remapped, alternative, exchanged);
        List<String> causes = new ArrayList<>();
        forGlassOf(module)
                .filter(wired -> !plain.scansInOrder(pins, 1) && !plain.scansInOrder(pins, -1))
                .ifPresent(wired -> causes.add("the COM pins are set to " + pinCommand()
                        + ", but this glass is wired for " + wired.pinCommand()));
        if (rows != module.duty()) {
            causes.add("the multiplex ratio is " + multiplexCommand(rows) + ", but this glass is made for "
                    + multiplexCommand(module.duty()));
        }
        return causes.isEmpty() ? Optional.empty() : Optional.of(effect(pins) + ": " + String.join("; and ", causes));
    }

    private String effect(int[] pins) {
        int[] blank = IntStream.range(0, pins.length)
                .filter(y -> rowOf(pins[y]) == Drive.NONE)
                .toArray();
        if (blank.length == 0) {
            return "Lines of the picture are lost or out of order";
        }
        boolean alternate =
                blank.length == pins.length / 2 && IntStream.of(blank).allMatch(y -> (y - blank[0]) % 2 == 0);
        return alternate ? "Every other line is blank" : blank.length + " of the " + pins.length + " lines are blank";
    }

    /** Tells whether the pins show consecutive rows: downwards for a step of 1, upwards for -1. */
    private boolean scansInOrder(int[] pins, int step) {
        int first = rowOf(pins[0]);
        return IntStream.range(0, pins.length)
                .allMatch(y -> rowOf(pins[y]) != Drive.NONE && rowOf(pins[y]) == first + y * step);
    }

    private String pinCommand() {
        return "DA " + Model.hex(0x02 | (alternative ? 0x10 : 0) | (exchanged ? 0x20 : 0));
    }

    private static String multiplexCommand(int rows) {
        return rows + " (A8 " + Model.hex(rows - 1) + ")";
    }

    private static int[] pinsFromTop(LcdModule module) {
        SortedMap<Integer, Integer> pins = new TreeMap<>();
        for (LcdModule.Area area : module.areas()) {
            for (int down = 0; down < area.y().count(); down++) {
                pins.put(area.y().at(down), area.commons().at(down));
            }
        }
        return pins.values().stream().mapToInt(pin -> pin).toArray();
    }
}
