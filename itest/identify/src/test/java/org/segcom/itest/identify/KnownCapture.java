package org.segcom.itest.identify;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.segcom.api.capture.Source;
import org.segcom.api.session.SessionOptions;

/**
 * A capture whose channels are shuffled, renamed and joined by unrelated ones, with the truth about it.
 *
 * @param truth the module, bus, wiring and mirror
 */
record KnownCapture(String name, Source capture, SessionOptions truth) {
    private static final List<String> NAMINGS = List.of("%d", "D%d", "CH%d", "digital_%d");

    /**
     * Disguises signals that are named as their pins.
     *
     * @param known the truth, with only the ties in its map, and "!" for each pin that is inverted
     */
    static KnownCapture disguised(String name, LogicSignals signals, SessionOptions known, Random random) {
        UnrelatedSignals.add(signals, 1 + random.nextInt(5), random);
        List<String> names = new ArrayList<>(signals.names());
        Collections.shuffle(names, random);
        String naming = NAMINGS.get(random.nextInt(NAMINGS.size()));
        Map<String, String> channels = new LinkedHashMap<>();
        Map<String, String> map = new TreeMap<>(known.map());
        for (String signal : names) {
            channels.put(signal, naming.replace("%d", Integer.toString(channels.size())));
            if (!signal.startsWith("other")) {
                map.merge(signal, channels.get(signal), String::concat);
            }
        }
        // Otherwise an unrelated signal that is now called D0 would be taken for a line that a 4-bit bus does not have.
        for (int bit = 0; bit < 4 && map.containsKey("D4"); bit++) {
            map.putIfAbsent("D" + bit, SessionOptions.NONE);
        }
        return new KnownCapture(name, signals.vcd(channels), known.withMap(map));
    }
}
