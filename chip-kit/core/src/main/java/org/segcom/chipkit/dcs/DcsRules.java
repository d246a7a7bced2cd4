package org.segcom.chipkit.dcs;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import java.util.function.IntFunction;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.PictureRules;

/** The rules that a {@link DcsModel} reports. */
public final class DcsRules {
    /** Less than any fault in the picture, since working drivers cut these waits short. */
    private static final int EARLY = Rule.SUSPECT + 10;

    /** The session reports this one, as the chip declares it. */
    private static final Rule AFTER_RESET = warning(
            "access-during-reset",
            EARLY,
            "An access other than a status read came within the reset time.",
            "Wait the full reset time before the first command. It is a maximum, so the outcome varies from chip to"
                    + " chip: a real one may take these bytes, and then show another picture.");

    static final Rule AFTER_SOFTWARE_RESET = missingWait(
            "too-soon-after-software-reset",
            EARLY,
            "A command comes while the chip may still be loading its defaults after Software Reset (01).",
            "Wait that long after command 01.");
    static final Rule AFTER_SLEEP_OUT = missingWait(
            "too-soon-after-sleep-out",
            EARLY,
            "A command comes while the supplies may still be settling after Sleep Out (11).",
            "Wait that long after command 11.");
    static final Rule AFTER_SLEEP_IN = missingWait(
            "too-soon-after-sleep-in",
            EARLY,
            "A command comes while the supplies may still be settling after Sleep In (10).",
            "Wait that long after command 10.");
    static final Rule SLEEP_OUT_EARLY = missingWait(
            "sleep-out-too-soon",
            EARLY - 1,
            "Sleep Out (11) comes too soon after a reset or Sleep In. It is executed, but a real chip may stay asleep.",
            "Wait that long before command 11.");
    static final Rule PARAMETERS_SURPLUS = hint(
            "parameters-surplus",
            Rule.REMARK,
            "An instruction gets more parameters than it has. The chip ignores the others.",
            "This is harmless, unless the driver is meant for another chip.");
    static final Rule FORMAT_UNDEFINED = warning(
            "pixel-format-undefined",
            Rule.CAUSE + 12,
            "Dots are written in a pixel format that the chip does not have. They are taken as three bytes each.",
            "Send 3A 55 for two bytes a dot, or 3A 66 for three.");
    static final Rule SCROLL_UNDEFINED = warning(
            "scroll-undefined",
            Rule.SUSPECT + 12,
            "The picture is scrolled, but the three areas do not add up to the RAM, or the start is in a fixed one.",
            "Count the rows of the RAM that are off the glass as fixed, and keep the start within the scroll area.");

    private DcsRules() {}

    /**
     * Returns all the rules, to which a chip adds its own with {@link CommonRules#merge}.
     *
     * @param sections gives the part number and section that describe a command, such as {@code ST7735 section 10.1.2}
     *     for 01; for 00, that of the command list
     */
    public static List<Rule> citing(IntFunction<String> sections) {
        String list = sections.apply(0x00);
        String window = sections.apply(0x2A);
        String write = sections.apply(0x2C);
        return List.of(
                PictureRules.ASLEEP.citing(sections.apply(0x11)),
                PictureRules.PIXEL_FORMAT.citing(sections.apply(0x3A)),
                PictureRules.WINDOW_WIDTH.citing(window),
                PictureRules.WINDOW_OFFSET.citing(window),
                PictureRules.WINDOW_OVERRUN.citing(write),
                PictureRules.NEGATIVE.citing(sections.apply(0x21)),
                PictureRules.RED_AND_BLUE.citing(sections.apply(0x36)),
                PictureRules.LEFT_INVERTED.citing(sections.apply(0x21)),
                FORMAT_UNDEFINED.citing(sections.apply(0x3A)),
                PictureRules.WINDOW_REVERSED.citing(window),
                PictureRules.DOT_INCOMPLETE.citing(write),
                SCROLL_UNDEFINED.citing(sections.apply(0x33)),
                AFTER_RESET,
                AFTER_SOFTWARE_RESET.citing(sections.apply(0x01)),
                AFTER_SLEEP_OUT.citing(sections.apply(0x11)),
                AFTER_SLEEP_IN.citing(sections.apply(0x10)),
                SLEEP_OUT_EARLY.citing(sections.apply(0x11)),
                CommonRules.WRITE_LOST.citing(window),
                CommonRules.DATA_UNEXPECTED.citing(list),
                CommonRules.PARAMETER_AS_COMMAND.citing(list),
                CommonRules.PARAMETERS_SHORT.citing(list),
                CommonRules.PARAMETERS_LEFT_OUT.citing(list),
                PARAMETERS_SURPLUS.citing(list),
                CommonRules.PARAMETER_MISSING.citing(list),
                CommonRules.UNLISTED_COMMAND.citing(list),
                CommonRules.IGNORED_BITS.citing(list),
                CommonRules.RESERVED_BITS.citing(list),
                // These are settings of gamma, power and frame rate, on which the modelled picture does not depend.
                CommonRules.INVALID_PARAMETER
                        .graded(Severity.WARNING, Rule.SUSPECT - 10)
                        .citing(list));
    }

    private static Rule missingWait(String id, int weight, String summary, String advice) {
        return warning(id, weight, summary, advice).asOftenBroken();
    }
}
