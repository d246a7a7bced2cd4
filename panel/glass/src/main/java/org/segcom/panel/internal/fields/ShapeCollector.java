package org.segcom.panel.internal.fields;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Keeps each shape that a glyph file lacks. Those that wait for a label are bounded, however many runs add to them. */
final class ShapeCollector {
    static final int MAX_SHAPES = 500;

    private static final int MAX_DOTS = 1 << 21;

    private final Set<Bitmap> inFile;
    private final Map<Bitmap, String> entries = new LinkedHashMap<>();
    private int waiting;
    private long dots;
    private boolean full;

    ShapeCollector(GlyphFile file) {
        inFile = file.shapes();
        for (Bitmap shape : file.unlabelled()) {
            waiting++;
            dots += (long) shape.width() * shape.inkRows().bitLength();
        }
    }

    void add(Bitmap shape, int height, String comment) {
        if (inFile.contains(shape) || entries.containsKey(shape)) {
            return;
        }
        if (waiting >= MAX_SHAPES || dots >= MAX_DOTS || inFile.size() + count() >= GlyphParser.MAX_GLYPHS) {
            full = true;
            return;
        }
        entries.put(shape, GlyphFile.entry(shape, height, comment));
        waiting++;
        dots += (long) shape.width() * height;
    }

    int count() {
        return entries.size();
    }

    /** Tells whether it has had to leave a shape out. */
    boolean isFull() {
        return full;
    }

    /** Returns a file with the shapes that it lacks. The user may have changed it since the run began. */
    byte[] addedTo(GlyphFile file) {
        Set<Bitmap> present = file.shapes();
        return file.with(entries.entrySet().stream()
                .filter(entry -> !present.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .collect(Collectors.joining()));
    }
}
