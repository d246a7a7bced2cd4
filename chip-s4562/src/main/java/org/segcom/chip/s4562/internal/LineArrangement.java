package org.segcom.chip.s4562.internal;

import org.segcom.api.panel.LcdModule;

/**
 * The lines and columns that Function Set selects. Assumed: each line, or half of a long one, is a band of eight
 * commons across all 60 segments.
 */
enum LineArrangement {
    TWO_BY_12("2 lines of 12", 0x30, 2, 1),
    FOUR_BY_12("4 lines of 12", 0x20, 4, 1),
    TWO_BY_24("2 lines of 24", 0x28, 4, 2);

    private static final int CELLS_PER_BAND = 16;

    private final String label;
    private final int functionSet;
    private final int bands;
    private final int bandsPerLine;

    LineArrangement(String label, int functionSet, int bands, int bandsPerLine) {
        this.label = label;
        this.functionSet = functionSet;
        this.bands = bands;
        this.bandsPerLine = bandsPerLine;
    }

    /** Returns the arrangement that a module's glass is made for. */
    static LineArrangement forGlassOf(LcdModule module) {
        if (module.duty() == TWO_BY_12.duty()) {
            return TWO_BY_12;
        }
        return module.glass().width() > Scan.SEGMENTS ? TWO_BY_24 : FOUR_BY_12;
    }

    /** Tells whether a glass has COM17 next to COM1, and so needs zig-zag commons. */
    static boolean isZigzag(LcdModule module) {
        return Math.abs(yOf(module, Scan.COMMONS_EACH_SIDE) - yOf(module, 0)) == 1;
    }

    /** Returns the first y that a common is bonded to, or one far from any glass. */
    private static int yOf(LcdModule module, int common) {
        return module.matrixAreas().stream()
                .filter(area -> area.commons().contains(common))
                .mapToInt(area -> area.commonPositions()
                        .at((common - area.commons().first()) / area.commons().step()))
                .findFirst()
                .orElse(Short.MAX_VALUE);
    }

    String label() {
        return label;
    }

    /** Returns the Function Set that selects it, with the other bits clear. */
    int functionSet() {
        return functionSet;
    }

    int bands() {
        return bands;
    }

    int bandsPerLine() {
        return bandsPerLine;
    }

    /** Returns the cells in a line, hidden ones included. */
    int lineLength() {
        return bandsPerLine * CELLS_PER_BAND;
    }

    int duty() {
        return bands * Scan.CELL_HEIGHT + 1;
    }

    /** Returns the oscillator frequency in hertz that the datasheet gives for its duty. */
    double clock() {
        return this == TWO_BY_12 ? 31_000 : 60_000;
    }
}
