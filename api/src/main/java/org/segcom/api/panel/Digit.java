package org.segcom.api.panel;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * A digit of seven or fourteen segments. It may lack some, as the leading 1 of a meter does.
 *
 * @param box where it stands before it is slanted, without its points
 * @param slant in degrees, to the right
 * @param tails true if its firmware gives 6 and 9 their tails, so that without them they are b and q
 */
public record Digit(String name, Box box, double slant, Map<Segment, Shape> segments, boolean tails) {
    /** What a digit can have. */
    public enum Segment {
        /** The top bar. B to F follow clockwise. */
        A,
        B,
        C,
        D,
        E,
        F,
        /** The middle bar of seven segments. */
        G,
        /** The left half of the middle bar of fourteen segments. */
        G1,
        G2,
        /** The upper left diagonal. J is the upright beside it, and K the other diagonal. */
        H,
        J,
        K,
        /** The lower left diagonal. M is the upright beside it, and N the other diagonal. */
        L,
        M,
        N,
        /** The point after the digit. */
        DP,
        /** The colon after the digit. */
        COLON,
        /** The point before the digit. */
        DP_LEFT;

        /** Returns its name in a module file. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }

        /** Tells whether only a digit of fourteen segments has it. */
        public boolean needsFourteen() {
            return compareTo(G1) >= 0 && compareTo(N) <= 0;
        }
    }

    public Digit {
        segments = Collections.unmodifiableMap(new EnumMap<>(segments));
    }

    /** Makes a digit on which 6 and 9 may lack their tails. */
    public Digit(String name, Box box, double slant, Map<Segment, Shape> segments) {
        this(name, box, slant, segments, false);
    }

    /** Tells whether the gap after a digit on its left is wider than either of them. */
    public boolean standsApartFrom(Digit before) {
        return box.left() - before.box.right() > Math.max(before.box.width(), box.width());
    }

    /** Returns what it shows: one character, {@code ?} if the pattern is none, and a further one for each lit point. */
    public String text(Predicate<Shape> isOn) {
        Set<Segment> lit = EnumSet.noneOf(Segment.class);
        segments.forEach((segment, shape) -> {
            if (isOn.test(shape)) {
                lit.add(segment);
            }
        });
        String before = lit.remove(Segment.DP_LEFT) ? "." : "";
        String after = (lit.remove(Segment.DP) ? "." : "") + (lit.remove(Segment.COLON) ? ":" : "");
        return before + SegmentPatterns.read(lit, tails) + after;
    }
}
