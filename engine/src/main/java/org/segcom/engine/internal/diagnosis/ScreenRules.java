package org.segcom.engine.internal.diagnosis;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;

/** The rules and hints that rest on the state of the whole module, for every chip. */
public final class ScreenRules {
    public static final Rule UNWRITTEN = new Rule(
            "unwritten-ram-shown",
            Severity.WARNING,
            Rule.CAUSE - 5,
            "RAM that was never written decides dots of the final picture. It is drawn as 0; a real chip shows noise.",
            "Clear all RAM that reaches the glass, icons included, before switching the display on.",
            "");

    public static final Rule CUT_OFF = new Rule(
            "capture-cut-off",
            Severity.WARNING,
            Rule.SUSPECT,
            "The input ends before it should. The picture is the one so far.",
            "Save or copy the capture again.",
            "");
    public static final Rule GAP = new Rule(
            "capture-gap",
            Severity.WARNING,
            Rule.LOCAL_DAMAGE,
            "A stretch of time was not recorded, so traffic may be missing from the picture.",
            "Record without a break: leave out $dumpoff, or lower the sample rate until the analyser keeps up.",
            "");
    public static final Rule AMBIGUOUS = new Rule(
            "input-ambiguous",
            Severity.WARNING,
            Rule.ROOT_CAUSE,
            "A value is read in one way, but its writer may have meant another.",
            "Write every byte that is pasted from C with 0x.",
            "");
    static final Rule NO_TRAFFIC = new Rule(
            "no-traffic",
            Severity.WARNING,
            Rule.CAUSE + 10,
            "No byte reached any chip.",
            "Check the bus, the wiring and the selects, and that the capture covers the time when the firmware draws.",
            "");
    static final Rule NEVER_ON = hint(
            "display-never-on",
            Rule.CAUSE + 10,
            "The screen is blank because the display was never switched on.",
            "Send the display-on command after initialisation and after the reset time.");
    static final Rule LEFT_OFF = hint(
            "display-left-off",
            Rule.CAUSE + 10,
            "The screen is blank because the display was switched off or reset, and not switched on again.",
            "Send the display-on command again.");
    static final Rule CHIP_OFF = hint(
            "chip-off",
            Rule.CAUSE + 5,
            "One chip of the module is off while another is on, so its part of the glass is blank.",
            "Send the display-on command to every chip.");
    static final Rule POWER_SAVE = hint(
            "power-save",
            Rule.CAUSE + 10,
            "A chip is in power save, which stops its drive and that of any chip that takes its timing from it.",
            "Leave power save, then switch the display on.");
    static final Rule RAM_BLANK = hint(
            "ram-blank",
            Rule.CAUSE + 8,
            "The screen is blank because the RAM is all zero, or holds nothing that turns a dot on.",
            "Check that the firmware sends its frame buffer, with A0 high, and does not clear it afterwards.");
    static final Rule OFF_GLASS = hint(
            "drawing-off-glass",
            Rule.CAUSE + 10,
            "The screen is blank because all the drawing went to addresses that are not on the glass.",
            "Set the page and column before drawing, and check the start line and the column direction.");
    static final Rule CONTRAST_LOW = hint(
            "contrast-too-low",
            Rule.CAUSE + 10,
            "The drive voltage is so low that a typical glass looks blank.",
            "Raise the contrast or the bias setting, or the LCD supply.");
    static final Rule CONTRAST_HIGH = hint(
            "contrast-too-high",
            Rule.SUSPECT,
            "The drive voltage is so high that a typical glass looks dark all over.",
            "Lower the contrast or the bias setting, or the LCD supply.");
    static final Rule SELECT_UNUSED = hint(
            "select-never-addressed",
            Rule.CAUSE + 12,
            "One chip or half of the module was never addressed.",
            "Initialise and draw through every select, and check that its enable line is wired and probed.");
    static final Rule DUTY_MISFIT = hint(
            "duty-does-not-fit-glass",
            Rule.SUSPECT + 5,
            "The duty is not the one that the glass is made for, so rows are lost or repeated, or contrast is poor.",
            "Choose the duty of the glass, unless a partial display is meant.");
    static final Rule DUTY_DIFFERS = hint(
            "duty-differs-from-master",
            Rule.SUSPECT + 5,
            "A slave is set to another duty than its master. The picture is drawn at the master's.",
            "Send the same duty command to every chip.");
    static final Rule BEGAN_LATE = hint(
            "began-late",
            Rule.SUSPECT + 10,
            "The capture holds no reset and no initialisation, so the display is taken to be on from its start.",
            "Capture from power-up to check the initialisation. If this is all that the firmware sends, use --began-late no.");
    static final Rule SCAN_REVERSED = hint(
            "scan-reversed",
            Rule.REMARK - 5,
            "The firmware scans the segments or the commons the other way than this glass is bonded, so the picture is mirrored.",
            "If the real display is upright, its glass is bonded in reverse, as --mirror says. If not, change the scan direction.");
    static final Rule UNTIMED = hint(
            "timing-not-checked",
            Rule.REMARK,
            "The capture has neither times nor a sample rate, so timing was not checked.",
            "Export it with a time column or with its sample rate.");

    static final List<Rule> OF_INPUT = List.of(CUT_OFF, GAP, AMBIGUOUS, UNTIMED);

    public static final List<Rule> ALL = List.of(
            UNWRITTEN,
            CUT_OFF,
            GAP,
            AMBIGUOUS,
            SCAN_REVERSED,
            NO_TRAFFIC,
            NEVER_ON,
            LEFT_OFF,
            CHIP_OFF,
            POWER_SAVE,
            RAM_BLANK,
            OFF_GLASS,
            CONTRAST_LOW,
            CONTRAST_HIGH,
            SELECT_UNUSED,
            DUTY_MISFIT,
            DUTY_DIFFERS,
            BEGAN_LATE,
            UNTIMED);

    private ScreenRules() {}

    private static Rule hint(String id, int weight, String summary, String advice) {
        return new Rule(id, Severity.INFO, weight, summary, advice, "");
    }
}
