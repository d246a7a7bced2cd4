package org.segcom.api.bus;

import java.util.Map;

/**
 * Which command bytes are parameters, so that a transport does not judge them as commands. A session fills this in from
 * the chip's instruction table.
 *
 * @param counts by command, how many parameters follow it with A0 low
 */
public record CommandParameters(Map<Integer, Integer> counts) implements BusProfile.Option {
    public CommandParameters {
        counts = Map.copyOf(counts);
    }
}
