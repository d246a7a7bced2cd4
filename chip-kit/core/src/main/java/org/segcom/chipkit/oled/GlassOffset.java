package org.segcom.chipkit.oled;

import static org.segcom.chipkit.Model.hex;
import static org.segcom.chipkit.oled.WindowRegisters.SCROLLING;
import static org.segcom.chipkit.oled.WindowRegisters.SHIFTS;
import static org.segcom.chipkit.oled.WindowRegisters.START_LINE;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Detects a picture that lies beside the glass, where that shows only a part of the RAM. */
final class GlassOffset {
    private final WindowModel<?> model;
    private final WindowDesign design;
    private final Extent shown;
    private final Extent written;
    private final Extent lit;

    /** The column addresses and rows that have some kind of cell, and how many addresses do. */
    private record Extent(BitSet columns, BitSet rows, int addresses) {}

    GlassOffset(WindowModel<?> model, WindowDesign design, IntPredicate isShown) {
        this.model = model;
        this.design = design;
        shown = extent(isShown);
        written = extent(model::hasCell);
        lit = extent(cell -> model.contentOf(cell) != 0
                && shown.rows().get(cell / design.ram().columns()));
    }

    Optional<String> miss() {
        if (shown.addresses() == 0) {
            return Optional.empty();
        }
        BitSet glass = shown.columns();
        String right = "this glass is on columns " + range(glass) + ": ";
        String window = "15 " + hex(glass.nextSetBit(0)) + " " + hex(glass.length() - 1);
        if (written.addresses() == shown.addresses() && span(written.columns()) > span(glass)) {
            return Optional.of("The picture is spread over columns " + range(written.columns()) + ", but " + right
                    + "send " + window);
        }
        if (isBeside(written.columns(), glass) || startsEarly(lit.columns(), glass)) {
            BitSet drawn = isBeside(written.columns(), glass) ? written.columns() : lit.columns();
            return Optional.of("The picture is drawn in columns " + range(drawn) + ", but " + right
                    + "a whole frame needs " + window);
        }
        // A driver that scrolls brings other rows on show, and may draw in those beforehand.
        if (model.value(SHIFTS) < SHIFTS.maximum() && !model.is(SCROLLING) && isBeside(written.rows(), shown.rows())) {
            int distance = written.rows().nextSetBit(0) - shown.rows().nextSetBit(0);
            return Optional.of("The picture is drawn in rows " + range(written.rows()) + ", but this glass shows rows "
                    + range(shown.rows()) + ": draw there, or send the start line A1 "
                    + hex(Math.floorMod(
                            model.value(START_LINE) + distance, design.ram().rows())));
        }
        return Optional.empty();
    }

    private static boolean isBeside(BitSet drawn, BitSet glass) {
        return !drawn.isEmpty() && span(drawn) == span(glass) && drawn.nextSetBit(0) != glass.nextSetBit(0);
    }

    /** Some drivers clear all the RAM first. Drawing that only runs off the far edge is no sign of a lost offset. */
    private static boolean startsEarly(BitSet drawn, BitSet glass) {
        return !drawn.isEmpty() && drawn.nextSetBit(0) < glass.nextSetBit(0) && drawn.length() <= span(glass);
    }

    private Extent extent(IntPredicate test) {
        BitSet columns = new BitSet();
        BitSet rows = new BitSet();
        int addresses = 0;
        for (int row = 0; row < design.ram().rows(); row++) {
            for (int column = 0; column < design.columns(); column++) {
                if (anyDot(column, row, test)) {
                    columns.set(column);
                    rows.set(row);
                    addresses++;
                }
            }
        }
        return new Extent(columns, rows, addresses);
    }

    private boolean anyDot(int column, int row, IntPredicate test) {
        for (int dot = 0; dot < design.dotsInColumn(); dot++) {
            if (test.test(model.cell(column, row, dot))) {
                return true;
            }
        }
        return false;
    }

    private static int span(BitSet lines) {
        return lines.length() - lines.nextSetBit(0);
    }

    private static String range(BitSet lines) {
        return hex(lines.nextSetBit(0)) + " to " + hex(lines.length() - 1);
    }
}
