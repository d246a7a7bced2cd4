package org.segcom.chipkit;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/** Detects a picture that would fit the glass, but is drawn partly beyond its edge. */
final class PictureOverhang {
    private PictureOverhang() {}

    /**
     * Returns by how many columns the dark dots in a RAM pass one edge of the glass, if at least as many columns are
     * empty at the other; otherwise 0. A picture that is simply wider than the glass has no overhang.
     */
    static int of(Ram ram, IntUnaryOperator content, IntPredicate isShown) {
        BitSet shown = new BitSet();
        BitSet inked = new BitSet();
        for (int page = 0; page < ram.rows(); page++) {
            BitSet shownInPage = columns(ram, page, isShown);
            if (!shownInPage.isEmpty()) {
                shown.or(shownInPage);
                inked.or(columns(ram, page, cell -> content.applyAsInt(cell) != 0));
            }
        }
        if (inked.isEmpty() || span(inked) > span(shown)) {
            return 0;
        }
        return Math.max(0, Math.max(inked.length() - shown.length(), shown.nextSetBit(0) - inked.nextSetBit(0)));
    }

    private static BitSet columns(Ram ram, int page, IntPredicate test) {
        BitSet columns = new BitSet();
        for (int column = 0; column < ram.columns(); column++) {
            columns.set(column, test.test(ram.cell(page, column)));
        }
        return columns;
    }

    private static int span(BitSet columns) {
        return columns.length() - columns.nextSetBit(0);
    }
}
