package org.segcom.itest.identify;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.segcom.api.Time;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;

/** Named logic signals, as a logic analyser would record them. Times are in nanoseconds. */
final class LogicSignals {
    static final int UNKNOWN = 2;

    private final Map<String, TreeMap<Long, Integer>> changesByName = new LinkedHashMap<>();
    private long end;

    /** Reads some channels of a capture, each under a new name. */
    static LogicSignals of(PinCapture capture, Map<String, Integer> channels) {
        LogicSignals signals = new LogicSignals();
        List<String> names = List.copyOf(channels.keySet());
        long[] start = {Long.MIN_VALUE};
        capture.read(names.stream().mapToInt(channels::get).toArray(), batch -> {
            for (int index = 0; index < batch.size(); index++) {
                start[0] = start[0] == Long.MIN_VALUE ? batch.time(index) : start[0];
                for (int bit = 0; bit < names.size(); bit++) {
                    int level = (batch.unknown(index) >> bit & 1) != 0 ? UNKNOWN : batch.levels(index) >> bit & 1;
                    signals.set(names.get(bit), (batch.time(index) - start[0]) / Time.NS, level);
                }
            }
            return true;
        });
        return signals;
    }

    void set(String name, long time, int level) {
        TreeMap<Long, Integer> changes = changesByName.computeIfAbsent(name, any -> new TreeMap<>());
        if (changes.isEmpty() || changes.lastEntry().getValue() != level) {
            changes.put(time, level);
        }
        end = Math.max(end, time);
    }

    void remove(String name) {
        changesByName.remove(name);
    }

    List<String> names() {
        return List.copyOf(changesByName.keySet());
    }

    long end() {
        return end;
    }

    /** Returns what an analyser sees that starts at some time and samples at some period. */
    LogicSignals sampled(long from, long period) {
        LogicSignals seen = new LogicSignals();
        changesByName.forEach((name, changes) -> changes.forEach((time, level) ->
                seen.set(name, (Math.max(0, time - from) + period - 1) / period * period, level)));
        seen.end = (end - from + period) / period * period;
        return seen;
    }

    /** Returns a VCD of the signals in the order of a map, each under the name that it gives. */
    Source vcd(Map<String, String> channels) {
        StringBuilder text = new StringBuilder("$timescale 1ns $end\n$scope module probe $end\n");
        TreeMap<Long, StringBuilder> instants = new TreeMap<>(Map.of(end + 1, new StringBuilder()));
        int id = 0;
        for (Map.Entry<String, String> channel : channels.entrySet()) {
            String code = "s" + id++;
            text.append("$var wire 1 " + code + " " + channel.getValue() + " $end\n");
            changesByName
                    .get(channel.getKey())
                    .forEach((time, level) -> instants.computeIfAbsent(time, any -> new StringBuilder())
                            .append("01x".charAt(level))
                            .append(code)
                            .append('\n'));
        }
        text.append("$upscope $end\n$enddefinitions $end\n");
        instants.forEach(
                (time, changes) -> text.append('#').append(time).append('\n').append(changes));
        return Source.of("capture.vcd", text.toString());
    }
}
