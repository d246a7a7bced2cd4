package org.segcom.chip.sharp.internal;

import static org.segcom.chipkit.CommonRules.hint;
import static org.segcom.chipkit.CommonRules.warning;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.chipkit.CommonRules;

/** The rules of the memory LCDs. They share one protocol, so all cite the sheet that gives it most fully. */
final class MemoryLcdRules {
    private static final String TIMING_CHART = "LS027B7DH01 6-5";
    private static final String INVERSION = "LS027B7DH01 6-5-5 and Table 6-3-1";

    static final Rule LINE_CUT_SHORT = warning(
                    "line-cut-short",
                    Rule.CAUSE + 12,
                    "A transfer ends in the middle of a line, which is lost.",
                    "Check the width that the driver assumes. Each line is its address, all its dots and one"
                            + " dummy byte.")
            .citing(TIMING_CHART);

    static final Rule TRAILER_SHORT = warning(
                    "trailer-short",
                    Rule.CAUSE,
                    "A transfer ends without the dummy clocks in which the panel carries it out.",
                    "Send two dummy bytes after the last line, and one after a command that has no lines.")
            .citing(TIMING_CHART);

    static final Rule NO_SUCH_LINE = warning(
                    CommonRules.WRITE_LOST.id(),
                    Rule.CAUSE,
                    "Data is sent to a line that the panel does not have.",
                    "Count lines from 1, send the address LSB first, and check the size that the driver assumes.")
            .citing("LS027B7DH01 6-6");

    static final Rule DATA_IGNORED = hint(
                    "data-ignored",
                    Rule.CAUSE + 11,
                    "Data comes in a transfer whose command does not write lines.",
                    "Send 01 or 03 first, LSB first, and keep CS high to the end. Sent MSB first, those are 80 and C0.")
            .citing(TIMING_CHART);

    static final Rule TRANSFER_OPEN = hint(
                    "transfer-open",
                    Rule.REMARK,
                    "The traffic ends inside a transfer, so its last line may not show.",
                    "Capture until CS falls.")
            .citing(TIMING_CHART);

    static final Rule VCOM_STILL = warning(
                    "vcom-not-inverted",
                    Rule.SUSPECT,
                    "VCOM keeps its polarity for more than a second, which leaves DC on the glass.",
                    "Each second, change bit 1 of a command; or, with EXTMODE high, pulse EXTCOMIN.")
            .citing(INVERSION);

    static final Rule VCOM_UNSEEN = hint(
                    "vcom-flag-still",
                    Rule.REMARK + 10,
                    "The VCOM flag does not change for more than a second. That is a fault unless EXTCOMIN"
                            + " does its work.",
                    "Change bit 1 of a command each second. To settle it, capture EXTCOMIN, or give --strap"
                            + " EXTMODE=0 or 1.")
            .citing(INVERSION);

    static final Rule DISP_LOW = hint(
                    "disp-low",
                    Rule.CAUSE + 12,
                    "The screen is blank because DISP is low.",
                    "Drive DISP high once the memory is cleared, or tie it high.")
            .citing("LS027B7DH01 Table 4-1");

    static final List<Rule> ALL = List.of(
            CommonRules.UNLISTED_COMMAND.citing(TIMING_CHART),
            LINE_CUT_SHORT,
            TRAILER_SHORT,
            NO_SUCH_LINE,
            DATA_IGNORED,
            TRANSFER_OPEN,
            VCOM_STILL,
            VCOM_UNSEEN,
            DISP_LOW);

    private MemoryLcdRules() {}
}
