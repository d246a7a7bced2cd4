package org.segcom.pictures.internal;

import java.util.ArrayList;
import java.util.List;
import org.segcom.api.panel.Frame;
import org.segcom.api.picture.TerminalColours;

/** Draws two dots in each character of a terminal: an upper half block in one colour, on a background of the other. */
final class ColourBlocks {
    private static final String RESET = "\033[0m";
    private static final String OWN_BACKGROUND = "49";

    // xterm's colours are 16 of the user's own, a cube of six levels, and 24 greys from 8 in steps of 10.
    private static final int FIRST_OF_CUBE = 16;
    private static final int[] CUBE = {0, 95, 135, 175, 215, 255};
    private static final int FIRST_GREY = 232;
    private static final int GREYS = 24;

    private ColourBlocks() {}

    /** Each line ends in the terminal's own colours. */
    static List<String> draw(Frame frame, TerminalColours colours) {
        List<String> lines = new ArrayList<>();
        for (int y = 0; y < frame.height(); y += 2) {
            StringBuilder line = new StringBuilder();
            String inForce = "";
            for (int x = 0; x < frame.width(); x++) {
                String lower = y + 1 < frame.height() ? "48;" + code(frame.levels(x, y + 1), colours) : OWN_BACKGROUND;
                String wanted = "\033[38;" + code(frame.levels(x, y), colours) + ";" + lower + "m";
                line.append(wanted.equals(inForce) ? "" : wanted).append('▀');
                inForce = wanted;
            }
            lines.add(line + RESET);
        }
        return lines;
    }

    private static String code(int rgb, TerminalColours colours) {
        int[] levels = {rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF};
        return colours == TerminalColours.DIRECT
                ? "2;" + levels[0] + ";" + levels[1] + ";" + levels[2]
                : "5;" + nearest(levels);
    }

    private static int nearest(int[] levels) {
        int grey = Math.max(0, Math.min(GREYS - 1, Math.round(((levels[0] + levels[1] + levels[2]) / 3f - 8) / 10)));
        int inCube = 0;
        int cubeError = 0;
        int greyError = 0;
        for (int level : levels) {
            int step = 0;
            while (step < CUBE.length - 1 && 2 * level > CUBE[step] + CUBE[step + 1]) {
                step++;
            }
            inCube = inCube * CUBE.length + step;
            cubeError += square(level - CUBE[step]);
            greyError += square(level - (8 + 10 * grey));
        }
        return greyError < cubeError ? FIRST_GREY + grey : FIRST_OF_CUBE + inCube;
    }

    private static int square(int value) {
        return value * value;
    }
}
