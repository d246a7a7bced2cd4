package org.segcom.panel.internal.fields;

import java.math.BigInteger;
import java.util.List;
import org.segcom.panel.internal.fields.Line.Placed;

/** Reads a field's dots, whose text may be inverted in whole or in part, or stand higher or lower than the font's. */
record LineReader(Font font, int gap) {
    /** If it cannot be read in full, its unknown shapes are the right way round as far as one can tell. */
    Line read(Bitmap dots) {
        Line plain = withHighlights(dots);
        if (plain.isComplete()) {
            return plain;
        }
        BigInteger rows = dots.inkRows();
        Bitmap inside = dots.inverted(rows);
        Line inverted = withHighlights(inside);
        boolean legible = inverted.isComplete() && (isWide(dots, rows) || isMoreThanHoles(inside));
        return legible || looksInverted(dots, rows) ? inverted : plain;
    }

    /** Reads the dots as they are, but for each unknown shape that is a box with inverted text in it. */
    private Line withHighlights(Bitmap dots) {
        Line line = atAnyHeight(dots);
        Bitmap restored = dots;
        for (Placed unknown : line.unknown()) {
            Bitmap shape = unknown.glyph().shape();
            if (isHighlight(shape)) {
                restored = restored.with(unknown.x(), shape.inverted(shape.inkRows()));
            }
        }
        return restored.equals(dots) ? line : atAnyHeight(restored);
    }

    private boolean isHighlight(Bitmap shape) {
        BigInteger rows = shape.inkRows();
        BigInteger solidRows = shape.columns().stream().reduce(rows, BigInteger::and);
        // Without a border above or below, a stroke at the edge of the box would be lost in the background.
        boolean bordered = solidRows.testBit(rows.getLowestSetBit()) || solidRows.testBit(rows.bitLength() - 1);
        Bitmap inside = shape.inverted(rows);
        return bordered
                && (looksInverted(shape, rows)
                        || (isMoreThanHoles(inside) && atAnyHeight(inside).isComplete()));
    }

    /** Tells whether it is mostly on, with a solid column at both ends, or at two places if it is wide. */
    private static boolean looksInverted(Bitmap box, BigInteger rows) {
        int solidRuns = 0;
        int on = 0;
        for (int x = 0; x < box.width(); x++) {
            on += box.column(x).bitCount();
            solidRuns += box.column(x).equals(rows) && !box.column(x - 1).equals(rows) ? 1 : 0;
        }
        boolean framed =
                box.column(0).equals(rows) && box.column(box.width() - 1).equals(rows);
        return solidRuns > 1
                && (framed || isWide(box, rows))
                && 2 * on > box.width() * rows.bitCount()
                && isMoreThanHoles(box.inverted(rows));
    }

    private static boolean isWide(Bitmap box, BigInteger rows) {
        return 2 * box.width() >= 3 * rows.bitCount();
    }

    /** The holes of a square 0 or 8 would pass for an inverted 1 or colon. */
    private static boolean isMoreThanHoles(Bitmap inside) {
        return inside.trimmed().columns().stream().distinct().count() > 1;
    }

    /** A line may stand at another height only as a whole, and only with a digit to show where its foot is. */
    private Line atAnyHeight(Bitmap dots) {
        Line line = GlyphSearch.read(dots, font, gap);
        int top = dots.inkRows().getLowestSetBit();
        List<Line> moved = line.unknown().stream()
                .flatMap(unknown -> font.shiftsToDigit(unknown.glyph().shape()).stream())
                .distinct()
                .filter(shift -> top + shift >= 0)
                .map(shift -> GlyphSearch.read(dots.movedDown(shift), font, gap))
                .filter(other -> other.isComplete()
                        && other.glyphs().stream()
                                .anyMatch(placed -> placed.glyph().isDigit()))
                .toList();
        return moved.stream().map(Line::textWithoutSpaces).distinct().count() == 1 ? moved.get(0) : line;
    }
}
