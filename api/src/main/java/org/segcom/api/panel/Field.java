package org.segcom.api.panel;

import java.util.List;
import java.util.OptionalInt;

/** A named part of a glass, whose reading can be logged. Columns and rows count from 0 at the top left. */
public sealed interface Field {
    String name();

    /** A rectangle of a character display, counted in characters. */
    record Characters(String name, Run columns, Run rows) implements Field {}

    /**
     * Digits of segment glass.
     *
     * @param digits in the order of reading; each names one digit, or all that have this name and a number
     */
    record Digits(String name, List<String> digits) implements Field {
        public Digits {
            digits = List.copyOf(digits);
        }

        /** Returns the digits that the names stand for. */
        public List<Digit> on(Artwork artwork) {
            return digits.stream()
                    .flatMap(wanted -> named(artwork, wanted).stream())
                    .toList();
        }

        private static List<Digit> named(Artwork artwork, String wanted) {
            List<Digit> exact = artwork.digits().stream()
                    .filter(digit -> digit.name().equals(wanted))
                    .toList();
            return !exact.isEmpty()
                    ? exact
                    : artwork.digits().stream()
                            .filter(digit -> digit.name().startsWith(wanted)
                                    && digit.name().substring(wanted.length()).matches("\\d+"))
                            .toList();
        }
    }

    /**
     * A rectangle of dots around one line of text, which is read from labelled glyphs.
     *
     * @param gap the fewest blank columns between two glyphs; 0 if they may touch
     * @param space the fewest blank columns that make a space; empty to judge by the glyphs' size
     */
    record Dots(String name, Run x, Run y, int gap, OptionalInt space) implements Field {}

    /** An icon that is on when any dot of a rectangle is. */
    record DotIcon(String name, Run x, Run y) implements Field {}

    /** An icon that is a shape of segment glass. */
    record ShapeIcon(String name, String shape) implements Field {}
}
