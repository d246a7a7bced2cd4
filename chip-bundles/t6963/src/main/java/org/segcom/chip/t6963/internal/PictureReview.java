package org.segcom.chip.t6963.internal;

import static org.segcom.chip.t6963.internal.Registers.ATTRIBUTES;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC;
import static org.segcom.chip.t6963.internal.Registers.GRAPHIC_AREA;
import static org.segcom.chip.t6963.internal.Registers.GUESSED;
import static org.segcom.chip.t6963.internal.Registers.MODE;
import static org.segcom.chip.t6963.internal.Registers.TEXT;
import static org.segcom.chip.t6963.internal.Registers.TEXT_AREA;

import java.util.function.BiPredicate;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.segcom.api.controller.Review;
import org.segcom.chipkit.Register;

/** Holds the areas against the glass, and lists the guesses on which the picture rests. */
record PictureReview(Scan scan, Review review) {
    private static final int NARROWEST_FONT = 5;

    void run(boolean hasRomFile) {
        if (scan.isSet(GRAPHIC)) {
            checkArea(GRAPHIC_AREA, scan::graphicCell);
        }
        if (scan.isSet(TEXT)) {
            checkArea(TEXT_AREA, scan::textCell);
        }
        if (scan.get(MODE) == ATTRIBUTES && scan.isSet(TEXT) != scan.isSet(GRAPHIC)) {
            review.report(
                    T6963Rules.LAYER_OFF,
                    () -> scan.isSet(TEXT)
                            ? "Graphics are off, so the attributes have no effect"
                            : "The screen is blank: text is off, and text attribute mode shows no graphics");
        }
        if (anywhere(0, columnsOnGlass(), scan::showsRomGlyph)) {
            review.assume((hasRomFile ? "Glyphs that the ROM file leaves out" : "The glyphs of the character ROM")
                    + " are segcom's own, not Toshiba's, and show codes 5F to 7F as a dotted box"
                    + (hasRomFile ? "." : "; --rom replaces them."));
        }
        if (anywhere(0, columnsOnGlass(), scan::showsUnlistedAttribute)) {
            review.assume("Attributes that the datasheet does not list are taken as normal display.");
        }
        if (scan.isSet(GUESSED)) {
            review.assume("Bit Set, Bit Reset or Screen Copy built on RAM that was never written; that counts as 00.");
        }
        if (scan.format().contiguous()) {
            review.assume("The lower half of the glass is taken to follow the upper half in RAM, and not to lie at"
                    + " 8000 as the datasheet has it; --strap CONTIGUOUS=0 changes that.");
        }
    }

    /** An area may be wider than the glass on purpose, so that counts only if a narrower font would show all of it. */
    private void checkArea(Register register, IntBinaryOperator cell) {
        int area = scan.get(register);
        int width = review.module().glass().width();
        int fontWidth = scan.format().fontWidth();
        int suited = IntStream.rangeClosed(NARROWEST_FONT, Byte.SIZE)
                .filter(dots -> area == width / dots || area == (width + dots - 1) / dots)
                .findFirst()
                .orElse(0);
        // In a capture that began late, an area of 0 is one whose setting was missed.
        boolean overlaps = area < width / fontWidth && (area > 0 || !review.beganLate());
        boolean cutOff = suited != 0
                && suited < fontWidth
                && anywhere(
                        columnsOnGlass(),
                        area,
                        (column, row) -> scan.content().applyAsInt(cell.applyAsInt(column, row)) != 0);
        if (overlaps || cutOff) {
            review.report(
                    T6963Rules.AREA_MISFIT,
                    area,
                    () -> register.name() + " is " + area + " columns, but the glass shows " + columnsOnGlass() + " of "
                            + fontWidth + " dots" + (suited == 0 ? "" : fontHint(suited)));
            if (suited != 0) {
                review.suggest(T6963Rules.AREA_MISFIT, "strap", strapsFor(suited));
            }
        } else if (suited != 0 && area > columnsOnGlass()) {
            review.assume("The font is taken to be " + fontWidth + " dots wide, though the area has " + area
                    + " columns" + fontHint(suited) + ".");
        }
    }

    private static String fontHint(int fontWidth) {
        return "; it suits a font of " + fontWidth + " dots, which is --strap " + strapsFor(fontWidth);
    }

    private static String strapsFor(int fontWidth) {
        int narrowing = Byte.SIZE - fontWidth;
        return "FS0=" + narrowing % 2 + ",FS1=" + narrowing / 2;
    }

    private int columnsOnGlass() {
        return scan.format().columnsFor(review.module().glass().width());
    }

    private boolean anywhere(int firstColumn, int endColumn, BiPredicate<Integer, Integer> test) {
        return IntStream.range(
                        0,
                        Math.min(scan.format().rows(), review.module().glass().matrixHeight()))
                .anyMatch(row -> IntStream.range(firstColumn, endColumn).anyMatch(column -> test.test(column, row)));
    }
}
