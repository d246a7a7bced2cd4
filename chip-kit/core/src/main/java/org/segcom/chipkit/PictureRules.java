package org.segcom.chipkit;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import org.segcom.api.finding.Rule;

/**
 * The usual faults of a grey or colour display. Each spoils the whole picture, so it weighs more than any finding that
 * a working driver gives too. A chip's message names the command to change, with its value.
 */
public final class PictureRules {
    public static final Rule ASLEEP = warning(
            "still-asleep",
            Rule.CAUSE + 19,
            "The screen is blank because the chip was never taken out of sleep mode.",
            "Leave sleep mode after the last reset, and wait before the next command.");
    public static final Rule PIXEL_FORMAT = warning(
            "pixel-format-mismatch",
            Rule.CAUSE + 18,
            "The data has the length that fills its windows in another pixel format than the chip is set to.",
            "Select the format that the driver sends, after the last hardware reset.");
    public static final Rule WINDOW_WIDTH = warning(
            "window-width-mismatch",
            Rule.CAUSE + 17,
            "The data fits a window that is one column wider or narrower, so the drawing is slanted.",
            "Give the last column and row of the window, which are its first plus its size, less one.");
    public static final Rule WINDOW_OFFSET = warning(
            "window-misses-glass",
            Rule.CAUSE + 16,
            "The picture has the size of the glass but lies beside it in the RAM, which leaves a band of noise.",
            "Add the offset of this glass to each window. It differs from one rotation to another.");
    public static final Rule WINDOW_OVERRUN = warning(
            "window-overrun",
            Rule.CAUSE + 15,
            "More data is sent than its window holds.",
            "Set the window before each drawing, and send one dot for each of its columns in each of its rows.");
    public static final Rule NEGATIVE = warning(
            "negative-picture",
            Rule.CAUSE + 14,
            "The inversion setting is not the one that this glass needs, so the picture is a negative.",
            "Change the inversion setting in the initialisation, or choose the module that has your glass.");
    public static final Rule RED_AND_BLUE = warning(
            "red-blue-exchanged",
            Rule.CAUSE + 13,
            "The colour order is not that of this glass, so red and blue are exchanged.",
            "Change the colour order in every rotation, or choose the module that has your glass. Nothing is wrong if"
                    + " the firmware exchanges them in its data.");
    public static final Rule DOT_INCOMPLETE = warning(
            "dot-incomplete",
            Rule.SUSPECT + 12,
            "A command comes in the middle of a dot, which is dropped.",
            "Send all the bytes of each dot, and let the last leave the SPI port before D/C falls.");
    public static final Rule WINDOW_REVERSED = warning(
            "window-reversed",
            Rule.CAUSE + 11,
            "Dots are written to a window that ends before it starts.",
            "Send the first and the last address, and not the first and the size.");
    public static final Rule LEFT_INVERTED = hint(
            "left-inverted",
            Rule.SUSPECT + 12,
            "The inversion setting is changed while a picture shows, and that is left a negative.",
            "Change it back, unless the negative is meant.");

    private PictureRules() {}
}
