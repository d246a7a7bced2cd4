package org.segcom.itest.system;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Pin levels over time in nanoseconds, written as a VCD. It shares no code with the product's encoders. */
final class Wave {
    private final Set<String> pins = new LinkedHashSet<>();
    private final TreeMap<Long, Map<String, Character>> changes = new TreeMap<>();
    private long now;

    /** Starts with levels such as {@code CS=1 SCL=0}, and lets them rest. */
    Wave(String levels) {
        set(levels).pass(10_000);
    }

    /** Sets pins now. A level is 0, 1, x or z; {@code D=A5} and {@code D=zz} set D0 to D7. */
    Wave set(String levels) {
        return setAt(0, levels);
    }

    /** Sets pins some time after now, or before it. */
    Wave setAt(long offset, String levels) {
        Map<String, Character> instant = changes.computeIfAbsent(now + offset, time -> new LinkedHashMap<>());
        for (String setting : levels.split(" ", -1)) {
            String[] sides = setting.split("=", -1);
            for (int bit = 0; bit < 8 && sides[0].equals("D"); bit++) {
                boolean known = sides[1].matches("\\p{XDigit}+");
                instant.put("D" + bit, known ? digit(Integer.parseInt(sides[1], 16) >> bit) : sides[1].charAt(0));
            }
            if (!sides[0].equals("D")) {
                instant.put(sides[0], sides[1].charAt(0));
            }
        }
        pins.addAll(instant.keySet());
        return this;
    }

    Wave pass(long nanoseconds) {
        now += nanoseconds;
        return this;
    }

    static char digit(int value) {
        return (value & 1) == 0 ? '0' : '1';
    }

    /** Returns what an analyser records of it, as a table with a row for each sample. */
    String sampled(long period) {
        StringBuilder table =
                new StringBuilder("; Samplerate: " + 1_000_000_000 / period + " Hz\n" + String.join(",", pins) + "\n");
        Map<String, Character> levels = new HashMap<>();
        for (long time = 0; time <= now + 2 * period; time += period) {
            changes.subMap(time - period, false, time, true).values().forEach(levels::putAll);
            table.append(pins.stream()
                            .map(pin -> String.valueOf(levels.get(pin)))
                            .collect(Collectors.joining(",")))
                    .append('\n');
        }
        return table.toString();
    }

    String vcd() {
        StringBuilder text = new StringBuilder("$timescale 1ns $end\n$scope module top $end\n");
        pins.forEach(pin -> text.append("$var wire 1 %s %s $end\n".formatted(pin, pin)));
        text.append("$upscope $end\n$enddefinitions $end\n");
        changes.forEach((time, instant) -> {
            text.append('#').append(time).append('\n');
            instant.forEach((pin, level) -> text.append(level).append(pin).append('\n'));
        });
        return text.append('#')
                .append(Math.max(now, changes.lastKey()) + 10_000)
                .append('\n')
                .toString();
    }
}
