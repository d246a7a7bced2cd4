package org.segcom.panel.internal.fields;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The labelled glyphs, by their first column. */
final class Font {
    private final Map<BigInteger, List<Glyph>> byFirstColumn;
    private final List<Glyph> digits;

    Font(List<Glyph> glyphs) {
        byFirstColumn = glyphs.stream()
                .collect(Collectors.groupingBy(glyph -> glyph.shape().column(0)));
        digits = glyphs.stream().filter(Glyph::isDigit).toList();
    }

    List<Glyph> beginningWith(BigInteger column) {
        return byFirstColumn.getOrDefault(column, List.of());
    }

    /** Returns by how many rows a shape must move down to begin as a digit does. */
    Set<Integer> shiftsToDigit(Bitmap shape) {
        BigInteger first = shape.column(0);
        Set<Integer> shifts = new TreeSet<>();
        for (Glyph digit : digits) {
            BigInteger wanted = digit.shape().column(0);
            int shift = wanted.getLowestSetBit() - first.getLowestSetBit();
            if (shift != 0 && first.shiftLeft(shift).equals(wanted)) {
                shifts.add(shift);
            }
        }
        return shifts;
    }

    /** Returns the width of the widest digit that is no taller than this, or 0. */
    int digitWidth(int height) {
        return digits.stream()
                .filter(digit -> digit.shape().inkHeight() <= height)
                .mapToInt(Glyph::width)
                .max()
                .orElse(0);
    }
}
