package org.segcom.panel.internal.fields;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.panel.internal.fields.Line.Placed;

/**
 * Covers every dot of a bitmap with exactly one glyph. Blank columns divide the dots into shapes, and a shape that
 * labelled glyphs do not cover in full, or cover in two ways, is unknown as a whole. Of the covers it takes that with
 * the fewest unknown shapes and then the fewest glyphs, so a quotation mark is not read as two apostrophes.
 */
final class GlyphSearch {
    private static final Comparator<Cover> BETTER_FIRST =
            Comparator.comparingInt(Cover::unknown).thenComparingInt(Cover::glyphs);
    private static final Cover NOTHING_LEFT = new Cover(null, null, 0, 0, "", false);

    /**
     * The first column that is not yet covered in full.
     *
     * @param overhang what the last glyph covers from that column on
     */
    private record Position(int x, Bitmap overhang) {
        static Position at(int x) {
            return new Position(x, new Bitmap(List.of()));
        }
    }

    /** The glyphs from a position to the end, as a linked list. */
    private record Cover(
            @Nullable Placed first, @Nullable Cover rest, int unknown, int glyphs, String text, boolean ambiguous) {
        Cover after(Placed placed) {
            Glyph glyph = placed.glyph();
            return new Cover(
                    placed, this, unknown + (glyph.known() ? 0 : 1), glyphs + 1, glyph.text() + text, ambiguous);
        }

        Cover orEquallyGood(Cover other) {
            return new Cover(
                    first, rest, unknown, glyphs, text, ambiguous || other.ambiguous || !text.equals(other.text));
        }
    }

    private final Bitmap dots;
    private final Font font;
    private final int gap;
    private final Map<Position, Optional<Cover>> best = new HashMap<>();

    private GlyphSearch(Bitmap dots, Font font, int gap) {
        this.dots = dots;
        this.font = font;
        this.gap = gap;
    }

    /** Reads a bitmap, whose shapes are at least {@code gap} columns apart. With 0, glyphs may touch and overlap. */
    static Line read(Bitmap dots, Font font, int gap) {
        GlyphSearch search = new GlyphSearch(dots, font, gap);
        // From the right, so that the recursion is only as deep as one shape is wide.
        for (int x = dots.width() - 1; x >= 0; x--) {
            if (search.beginsShape(x)) {
                search.cover(Position.at(x));
            }
        }
        List<Placed> glyphs = new ArrayList<>();
        Cover cover = search.cover(Position.at(dots.nextInk(0))).orElseThrow();
        for (; cover != null && cover.first() != null; cover = cover.rest()) {
            glyphs.add(cover.first());
        }
        return new Line(glyphs);
    }

    private Optional<Cover> cover(Position from) {
        if (from.x() >= dots.width()) {
            return Optional.of(NOTHING_LEFT);
        }
        Optional<Cover> found = best.get(from);
        if (found == null) {
            found = search(from);
            best.put(from, found);
        }
        return found;
    }

    private Optional<Cover> search(Position from) {
        int x = from.x();
        List<Cover> covers = new ArrayList<>();
        for (Glyph glyph : font.beginningWith(dots.column(x).xor(from.overhang().column(0)))) {
            after(from, glyph).flatMap(this::cover).ifPresent(rest -> covers.add(rest.after(new Placed(x, glyph))));
        }
        Optional<Cover> labelled = covers.stream()
                .min(BETTER_FIRST)
                .map(least -> covers.stream()
                        .filter(cover -> BETTER_FIRST.compare(cover, least) == 0)
                        .reduce(least, Cover::orEquallyGood));
        if (from.overhang().width() > 0
                || !beginsShape(x)
                || labelled.filter(cover -> !cover.ambiguous()).isPresent()) {
            return labelled;
        }
        int end = endOfShape(x);
        Placed unknown = new Placed(x, Glyph.unknown(dots.part(x, end)));
        return cover(Position.at(dots.nextInk(end))).map(rest -> rest.after(unknown));
    }

    /** Returns what is left to cover once a glyph is laid at a position, or nothing if it does not fit there. */
    private Optional<Position> after(Position from, Glyph glyph) {
        int overlap = from.overhang().width();
        int width = glyph.width();
        if (2 * overlap > width || (gap > 0 && !dots.isBlank(from.x() + width))) {
            return Optional.empty();
        }
        int covered = width;
        for (int column = width - 1; column >= 0; column--) {
            BigInteger left = dots.column(from.x() + column).xor(from.overhang().column(column));
            BigInteger own = glyph.shape().column(column);
            if (!own.equals(left)) {
                boolean nextMayOverlap = gap == 0 && column >= overlap && 2 * column >= width;
                if (!nextMayOverlap || own.andNot(left).signum() != 0) {
                    return Optional.empty();
                }
                covered = column;
            }
        }
        return Optional.of(
                covered == width
                        ? Position.at(dots.nextInk(from.x() + width))
                        : new Position(from.x() + covered, glyph.shape().part(covered, width)));
    }

    private boolean beginsShape(int x) {
        return !dots.isBlank(x) && dots.nextInk(Math.max(0, x - Math.max(1, gap))) == x;
    }

    private int endOfShape(int start) {
        int end = start + 1;
        for (int next = dots.nextInk(end); next < dots.width() && !beginsShape(next); next = dots.nextInk(end)) {
            end = next + 1;
        }
        return end;
    }
}
