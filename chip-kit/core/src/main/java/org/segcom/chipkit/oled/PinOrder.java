package org.segcom.chipkit.oled;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.Run;
import org.segcom.chipkit.Model;

/**
 * How command DA deals consecutive lines to the pins on the two sides of the die (SSD1306 Table 10-3).
 *
 * @param alternative whether the lines go to the two halves of the pins in turn
 * @param exchanged whether those halves change places
 */
public record PinOrder(boolean alternative, boolean exchanged) {
    public static final PinOrder SEQUENTIAL = new PinOrder(false, false);
    public static final PinOrder ALTERNATIVE = new PinOrder(true, false);
    public static final List<PinOrder> ALL =
            List.of(SEQUENTIAL, ALTERNATIVE, new PinOrder(false, true), new PinOrder(true, true));

    /** Returns the line that one of so many pins gets. */
    public int lineOf(int pin, int pins) {
        int half = pins / 2;
        int placed = exchanged ? (pin + half) % pins : pin;
        return alternative ? placed % half * 2 + placed / half : placed;
    }

    /** Returns the command that selects this order, such as {@code DA 12}. */
    public String command() {
        return "DA " + Model.hex(0x02 | (alternative ? 0x10 : 0) | (exchanged ? 0x20 : 0));
    }

    /** Tells whether so many SEG pins, dealt in this order, put consecutive lines side by side on a glass. */
    public boolean fitsSegmentsOf(LcdModule module, int pins) {
        int[] bonded = acrossGlass(module, Area::segmentPositions, Area::segments);
        return IntStream.range(1, bonded.length)
                .allMatch(at -> Math.abs(lineOf(bonded[at], pins) - lineOf(bonded[at - 1], pins)) == 1);
    }

    /** Returns the pins of one kind in the order in which they lie on a glass. */
    static int[] acrossGlass(LcdModule module, Function<Area, Run> positions, Function<Area, Run> pins) {
        SortedMap<Integer, Integer> byPosition = new TreeMap<>();
        for (Area area : module.matrixAreas()) {
            for (int index = 0; index < pins.apply(area).count(); index++) {
                byPosition.put(positions.apply(area).at(index), pins.apply(area).at(index));
            }
        }
        return byPosition.values().stream().mapToInt(pin -> pin).toArray();
    }
}
