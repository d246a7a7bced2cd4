package org.segcom.api.bus;

import java.util.List;
import java.util.Map;

/**
 * The commands that a chip answers on a clocked serial bus, on its data line or on an output of its own. The bus
 * delivers what a parallel bus would: the command, one dummy {@link Cycle#READ}, and a read for each byte. So neither
 * a model nor a trace depends on the dummy clocks.
 *
 * @param answers by command
 * @param limits the period, high time and low time of the clock while the chip sends
 */
public record SerialReads(Map<Integer, Answer> answers, List<Limit> limits) implements BusProfile.Option {

    /**
     * What follows a read command.
     *
     * @param dummyClocks how many clocks pass before the first bit
     * @param bytes how many bytes the chip then sends, or {@link #ENDLESS}
     */
    public record Answer(int dummyClocks, int bytes) {
        /** The length of an answer that goes on for as long as the host reads. */
        public static final int ENDLESS = Integer.MAX_VALUE;
    }

    public SerialReads {
        answers = Map.copyOf(answers);
        limits = List.copyOf(limits);
    }
}
