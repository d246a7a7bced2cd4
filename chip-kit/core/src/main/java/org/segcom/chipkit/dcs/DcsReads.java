package org.segcom.chipkit.dcs;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.ClockIdlingHigh;
import org.segcom.api.bus.Interval;
import org.segcom.api.bus.Limit;
import org.segcom.api.bus.OftenOverclocked;
import org.segcom.api.bus.SerialReads;
import org.segcom.api.bus.SerialReads.Answer;
import org.segcom.api.controller.ChipInfo;

/** How the standard read commands are answered on a serial bus. */
public final class DcsReads {
    /** An answer of one byte, which follows its command at once. */
    public static final Answer BYTE = new Answer(0, 1);

    private DcsReads() {}

    /**
     * Adds a chip's reads to the profile of a serial bus, and the ways in which drivers clock these chips.
     *
     * @param memoryDummyClocks the clocks before the first dot of a memory read, which the datasheets leave open
     * @param own the answers to the chip's own commands
     * @param limits as from {@link #clock}
     */
    public static BusProfile profile(
            BusProfile writes, ChipInfo chip, int memoryDummyClocks, Map<Integer, Answer> own, List<Limit> limits) {
        Map<Integer, Answer> answers = new HashMap<>(own);
        for (int command : new int[] {0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x52, 0x54, 0x56, 0x5F, 0xDA, 0xDB, 0xDC}) {
            answers.put(command, BYTE);
        }
        answers.put(0x04, new Answer(1, 3));
        answers.put(0x09, new Answer(1, 4));
        // Assumed: as the other answers of several bytes.
        answers.put(0x45, new Answer(1, 2));
        answers.put(0x2E, new Answer(memoryDummyClocks, Answer.ENDLESS));
        answers.put(0x3E, new Answer(memoryDummyClocks, Answer.ENDLESS));
        answers.keySet().removeIf(command -> chip.instructions().stream().noneMatch(row -> row.matches(command)));
        return writes.withOption(new SerialReads(answers, limits))
                .withOption(new ClockIdlingHigh())
                .withOption(new OftenOverclocked());
    }

    /** Tells whether a model's reads come from its frame memory. */
    public static boolean isReadingMemory(DcsModel<?> model) {
        return model.value(DcsRegisters.STREAM) == DcsModel.FROM_MEMORY;
    }

    /** Returns the limits of the clock during a read, by their symbols: 150 ns, of which 60 are high and 60 low. */
    public static List<Limit> clock(String period, String high, String low, String source) {
        return List.of(
                Limit.ns(Interval.CLOCK_PERIOD, period, 150, source),
                Limit.ns(Interval.CLOCK_HIGH, high, 60, source),
                Limit.ns(Interval.CLOCK_LOW, low, 60, source));
    }
}
