package org.segcom.panel.internal.fields;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Run;

/** Finds what a part of the glass is drawn on: clear dots on monochrome glass, and otherwise the commonest colour. */
final class Background {
    private Background() {}

    /** Returns the {@linkplain Frame#levels levels} of the background in a rectangle. */
    static int within(Frame frame, Run xs, Run ys) {
        return commonest(frame, xs, ys, 0, (x, y) -> true);
    }

    /** As {@link #within}, by the dots that border the rectangle, since an icon may fill most of it. */
    static int around(Frame frame, Run xs, Run ys) {
        return commonest(frame, xs, ys, 1, (x, y) -> !xs.contains(x) || !ys.contains(y));
    }

    private static int commonest(Frame frame, Run xs, Run ys, int margin, BiPredicate<Integer, Integer> counts) {
        if (frame.format() == PixelFormat.MONO) {
            return 0;
        }
        Map<Integer, Integer> dots = new TreeMap<>();
        for (int y = Math.max(0, ys.lowest() - margin); y <= Math.min(frame.height() - 1, ys.highest() + margin); y++) {
            for (int x = Math.max(0, xs.lowest() - margin);
                    x <= Math.min(frame.width() - 1, xs.highest() + margin);
                    x++) {
                if (counts.test(x, y)) {
                    dots.merge(frame.levels(x, y), 1, Integer::sum);
                }
            }
        }
        return dots.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(0);
    }
}
