package org.segcom.chipkit.oled;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import org.segcom.chipkit.Ram;

/**
 * Detects grey dots that lie the wrong way round within each column address. No setting shows that, since a driver may
 * pack its bytes either way. But in a picture, neighbours across the border of two addresses are more often alike than
 * the dots at their far ends.
 */
final class NibbleOrder {
    private static final int LEAST_EVIDENCE = 24;
    private static final int LEAST_BORDERS = 4;
    private static final double LEAST_RATIO = 1.75;

    /** Regular strokes can pass the test too. But they differ as much in the middle of an address as at its border. */
    private static final double LEAST_BORDER_CONTRAST = 1.2;

    private NibbleOrder() {}

    static boolean looksReversed(Ram ram, int dots, IntUnaryOperator content) {
        int forReversed = 0;
        int against = 0;
        int atBorders = 0;
        int inMiddles = 0;
        BitSet borders = new BitSet();
        for (int row = 0; row < ram.rows(); row++) {
            for (int border = dots; border < ram.columns(); border += dots) {
                int cell = ram.cell(row, border);
                int near = difference(content, cell - 1, cell);
                int far = difference(content, cell - dots, cell + dots - 1);
                atBorders += near;
                inMiddles += difference(content, cell + dots / 2 - 1, cell + dots / 2);
                if (near > far) {
                    forReversed++;
                    borders.set(border);
                } else if (near < far) {
                    against++;
                }
            }
        }
        return forReversed - against >= LEAST_EVIDENCE
                && forReversed >= LEAST_RATIO * against
                && atBorders >= LEAST_BORDER_CONTRAST * inMiddles
                && borders.cardinality() >= LEAST_BORDERS;
    }

    private static int difference(IntUnaryOperator content, int cell, int other) {
        return Math.abs(content.applyAsInt(cell) - content.applyAsInt(other));
    }
}
