package org.segcom.panel.internal.fields;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.segcom.panel.internal.fields.Line.Placed;

/**
 * Tells the spaces of a line from the gaps between its letters. A space is three tenths as wide as the line is high, on
 * top of the room that a narrow glyph leaves in its cell, within a number or where the font has a fixed pitch.
 */
final class Spacing {
    private static final int NARROWEST_SPACE = 3;

    /**
     * A line as text.
     *
     * @param closedGap the widest gap that was taken for no space
     */
    record Text(String text, int closedGap) {}

    private final List<Placed> glyphs;
    private final int space;
    private final int digitCell;
    private final int fixedCell;

    private Spacing(List<Placed> glyphs, Font font, int fieldHeight, OptionalInt givenSpace) {
        this.glyphs = glyphs;
        int height = glyphs.stream()
                .mapToInt(placed -> placed.glyph().shape().inkHeight())
                .max()
                .orElse(0);
        space = givenSpace.orElse(Math.max(NARROWEST_SPACE, Math.round(0.3f * height)));
        digitCell = givenSpace.isPresent() ? 0 : font.digitWidth(Math.min(fieldHeight, 2 * height));
        int widest = glyphs.stream().mapToInt(placed -> placed.glyph().width()).reduce(digitCell, Math::max);
        // A short text may fit a pitch by chance, but only a proportional font has letters far wider than its digits.
        boolean proportional = digitCell > 0 && 4 * widest > 5 * digitCell;
        fixedCell = givenSpace.isEmpty() && !proportional && hasFixedPitch(widest) ? widest : 0;
    }

    /** Joins a line's glyphs. If a space's width is given, that alone decides. */
    static Text of(Line line, Font font, int fieldHeight, OptionalInt space) {
        List<Placed> shown = line.glyphs().stream()
                .filter(placed -> !placed.glyph().text().isEmpty())
                .toList();
        return new Spacing(shown, font, fieldHeight, space).text();
    }

    private Text text() {
        StringBuilder text = new StringBuilder();
        int closedGap = 0;
        for (int next = 0; next < glyphs.size(); next++) {
            Placed after = glyphs.get(next);
            Placed before = glyphs.get(Math.max(0, next - 1));
            int gap = after.x() - before.end();
            if (gap - roomInCells(before.glyph(), after.glyph()) >= space) {
                text.append(' ');
            } else {
                closedGap = Math.max(closedGap, gap);
            }
            text.append(after.glyph().text());
        }
        return new Text(text.toString(), closedGap);
    }

    /** A glyph stands in the middle of its cell, or at the right if it is a mere stroke, like a seven-segment 1. */
    private int roomInCells(Glyph before, Glyph after) {
        int cell = Math.max(fixedCell, isOfNumber(before) && isOfNumber(after) ? digitCell : 0);
        int left = Math.max(0, cell - before.width());
        int right = Math.max(0, cell - after.width());
        return Math.max((left + right + 1) / 2, 3 * after.width() <= cell ? right : 0);
    }

    private static boolean isOfNumber(Glyph glyph) {
        return glyph.text().chars().allMatch(character -> "0123456789.,:+-?".indexOf(character) >= 0);
    }

    private boolean hasFixedPitch(int cell) {
        return IntStream.range(Math.max(1, cell), cell + space)
                .anyMatch(pitch -> IntStream.range(0, pitch).anyMatch(start -> fits(cell, pitch, start)));
    }

    private boolean fits(int cell, int pitch, int start) {
        int last = Integer.MIN_VALUE;
        for (Placed placed : glyphs) {
            int index = Math.floorDiv(placed.x() - start, pitch);
            if (index == last || placed.end() > start + index * pitch + cell) {
                return false;
            }
            last = index;
        }
        return true;
    }
}
