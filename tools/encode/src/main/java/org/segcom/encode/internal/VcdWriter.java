package org.segcom.encode.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.segcom.api.Time;
import org.segcom.api.bus.EdgeBatch;

/** Writes edges as a VCD of one-bit wires in nanoseconds, which every viewer, simulator and analyser reads. */
final class VcdWriter {
    private final Appendable out;
    private final StringBuilder text = new StringBuilder();
    private int pins;
    private int levels;
    private long lastTime = -1;

    VcdWriter(Appendable out) {
        this.out = out;
    }

    /** Rounds a duration up to the file's step. */
    static long roundUp(long duration) {
        return -Math.floorDiv(-duration, Time.NS) * Time.NS;
    }

    /** Writes the header, for pins that are given by bit. */
    void begin(String title, Map<Integer, String> names) {
        text.append("$comment segcom stimulus for ")
                .append(withoutVcdSyntax(title))
                .append(" $end\n");
        text.append("$timescale 1ns $end\n$scope module lcd $end\n");
        names.forEach((bit, name) -> {
            pins |= 1 << bit;
            text.append("$var wire 1 ")
                    .append(id(bit))
                    .append(' ')
                    .append(withoutVcdSyntax(name))
                    .append(" $end\n");
        });
        text.append("$upscope $end\n$enddefinitions $end\n");
    }

    /** Writes changes; an {@link UncheckedIOException} says that it could not. */
    void write(EdgeBatch edges) {
        for (int index = 0; index < edges.size(); index++) {
            int changed = lastTime < 0 ? pins : (edges.levels(index) ^ levels) & pins;
            levels = edges.levels(index);
            long time = edges.time(index) / Time.NS;
            if (time != lastTime) {
                lastTime = time;
                text.append('#').append(time).append('\n');
            }
            for (int rest = changed; rest != 0; rest &= rest - 1) {
                int bit = Integer.numberOfTrailingZeros(rest);
                text.append(levels >>> bit & 1).append(id(bit)).append('\n');
            }
        }
        try {
            out.append(text);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        text.setLength(0);
    }

    // Letters, since some readers misread an id of # or $.
    private static char id(int bit) {
        return (char) (bit < 26 ? 'A' + bit : 'a' + bit - 26);
    }

    private static String withoutVcdSyntax(String name) {
        return name.replaceAll("[^\\w .-]", "_");
    }
}
