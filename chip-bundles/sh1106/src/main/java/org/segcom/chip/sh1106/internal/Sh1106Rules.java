package org.segcom.chip.sh1106.internal;

import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;
import org.segcom.chipkit.oled.OledRules;
import org.segcom.chipkit.sed1520.FamilyRules;

/** The rules that the SH1106 and the SH1107 add to {@link OledRules}. */
final class Sh1106Rules {
    static final Rule CONVERTER_SET_WHILE_ON = warning(
            "dc-dc-set-while-on",
            Rule.SUSPECT,
            "The DC-DC converter is set while the display is on.",
            "Send AE before AD and its parameter, and AF after them.");

    static final Rule PAGE_OVERWRITTEN = OledRules.pageOverwritten(
            "Set the page and the column before each page of data; this chip has no horizontal addressing.");

    private Sh1106Rules() {}

    /** Returns the rules of both chips. Their datasheets number the commands, and not the sections. */
    static List<Rule> citing(String part, int multiplexCommand, int endCommand) {
        String command = part + " command ";
        return CommonRules.merge(
                OledRules.citing(part + " Command Table", part + " Read Display Data", command + multiplexCommand),
                OledRules.chargePumpOff("AD 8B").citing(command + 10),
                CONVERTER_SET_WHILE_ON.citing(command + 10),
                PAGE_OVERWRITTEN.citing(command + 2),
                FamilyRules.END_WITHOUT_RMW.citing(command + endCommand));
    }
}
