package org.segcom.pictures.internal;

import org.segcom.api.panel.Frame;

/** The sets of characters that show several dots each, from the largest dots to the smallest. */
enum DotCharacters {
    HALF_BLOCKS("half blocks", 1, 2),
    QUADRANTS("quadrants", 2, 2),
    BRAILLE("Braille", 2, 4);

    private static final String HALVES = " ▀▄█";
    private static final String QUARTERS = " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█";
    private static final char BLANK_BRAILLE = '\u2800';

    /** Unicode's bit for each dot, row by row. It numbers down the columns, and has the fourth row last. */
    private static final int[] BRAILLE_BITS = {0, 3, 1, 4, 2, 5, 6, 7};

    final String label;
    final int across;
    final int down;

    DotCharacters(String label, int across, int down) {
        this.label = label;
        this.across = across;
        this.down = down;
    }

    int columns(Frame frame) {
        return (frame.width() + across - 1) / across;
    }

    int lines(Frame frame) {
        return (frame.height() + down - 1) / down;
    }

    char at(Frame frame, int column, int line) {
        int bits = 0;
        for (int dot = 0; dot < across * down; dot++) {
            int x = column * across + dot % across;
            int y = line * down + dot / across;
            if (x < frame.width() && y < frame.height() && frame.isDark(x, y)) {
                bits |= 1 << (this == BRAILLE ? BRAILLE_BITS[dot] : dot);
            }
        }
        return switch (this) {
            case HALF_BLOCKS -> HALVES.charAt(bits);
            case QUADRANTS -> QUARTERS.charAt(bits);
            // Some fonts draw the missing dots of Braille as rings.
            case BRAILLE -> bits == 0 ? ' ' : (char) (BLANK_BRAILLE + bits);
        };
    }
}
