package org.segcom.chip.t6963.internal;

import static org.segcom.chip.t6963.internal.Registers.LAST_ADDRESS;

import java.util.function.Predicate;

/**
 * The display format that the straps select (Pin Functions).
 *
 * @param fontWidth the dots across a character, and the low bits of a byte that are shown
 * @param columns the bytes that are scanned in each row
 * @param duty the rows of one screen
 * @param screens 2 with dual scan, and otherwise 1
 * @param contiguous true if a second screen's RAM follows on from the first's
 */
record Format(int fontWidth, int columns, int duty, int screens, boolean contiguous) {
    static final int FONT_HEIGHT = 8;

    private static final int LOWER_SCREEN = 0x8000;

    static Format of(Predicate<String> strap) {
        return new Format(
                8 - (strap.test("FS0") ? 1 : 0) - (strap.test("FS1") ? 2 : 0),
                (strap.test("MD2") ? 64 : 80) / (strap.test("MD3") ? 2 : 1),
                (strap.test("MDS") ? 128 : 64) - (strap.test("MD0") ? 16 : 0) - (strap.test("MD1") ? 32 : 0),
                strap.test("DUALSCAN") ? 2 : 1,
                strap.test("DUALSCAN") && strap.test("CONTIGUOUS"));
    }

    int rows() {
        return duty * screens;
    }

    /** Returns how many columns it takes to fill some dots. */
    int columnsFor(int dots) {
        return (dots + fontWidth - 1) / fontWidth;
    }

    /** Returns a row as counted from the top of the screen whose addresses it uses. */
    int rowInScreen(int row) {
        return isSplit() ? row % duty : row;
    }

    /** Returns what an address becomes for a row: with dual scan, ad15 tells the screens apart (RAM Interface). */
    int inScreenOf(int row, int address) {
        return isSplit() ? address % LOWER_SCREEN + row / duty * LOWER_SCREEN : address & LAST_ADDRESS;
    }

    private boolean isSplit() {
        return screens > 1 && !contiguous;
    }
}
