package org.segcom.transport.ht1621.internal;

import java.util.List;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Tally;

/** Hints from the mode ID of each transfer, and from the bits that are left at its end. */
final class ModeHints {
    private static final String FORMAT = "HT1621 Command Format";

    private static final Rule ID_UNKNOWN = new Rule(
            "mode-id-unknown",
            Severity.WARNING,
            Rule.CAUSE + 15,
            "A transfer begins with three bits that are no mode ID, so the chip ignores it.",
            "Begin each transfer with 100, 101 or 110, the top bit first, and pad it only at its end.",
            FORMAT);
    private static final Rule CUT_SHORT = new Rule(
            "word-cut-short",
            Severity.WARNING,
            Rule.CAUSE + 13,
            "A transfer ends before its first command, its address or its first nibble is whole.",
            "Send all 12 bits of a command, though the last is ignored, and 9 bits and whole nibbles for a write.",
            FORMAT);
    private static final Rule LEFT_OVER = BusRules.hint(
                    "bits-left-over",
                    Rule.REMARK,
                    "A transfer ends with part of a further command or nibble, which the model drops.",
                    "Nothing, if they pad the transfer to whole bytes. Otherwise send the rest of the word.")
            .citing(FORMAT);
    private static final Rule UNLISTED = new Rule(
            "unlisted-command",
            Severity.WARNING,
            Rule.SUSPECT,
            "A command byte is not in the chip's instruction table.",
            "Remove the command, or check that the driver is meant for this chip; what a real chip does with it is not"
                    + " specified.",
            "HT1621 Command Summary");

    static final List<Rule> RULES = List.of(ID_UNKNOWN, CUT_SHORT, LEFT_OVER, UNLISTED);

    private final Tally unknownIds = new Tally();
    private final Tally cutShort = new Tally();
    private final Tally leftOver = new Tally();
    private final Tally unlisted = new Tally();
    private long transfers;
    private int firstUnknownId;
    private int firstUnlisted;
    private int bitsCut;
    private String wordCut = "";
    private int bitsLeft;
    private boolean leftOutFirst;
    private boolean readsUnseen;

    void began(long time, int id, boolean known) {
        transfers++;
        if (!known) {
            firstUnknownId = unknownIds.count() == 0 ? id : firstUnknownId;
            unknownIds.add(time);
        }
    }

    void leftOutFirst() {
        leftOutFirst = true;
    }

    void addressed(boolean forUnseenRead) {
        readsUnseen |= forUnseenRead;
    }

    /** Notes a command that is unlisted, and that the chip's model would take for a data mode. */
    void unlisted(long time, int command) {
        firstUnlisted = unlisted.count() == 0 ? command : firstUnlisted;
        unlisted.add(time);
    }

    void cutShort(long time, int bits, String word) {
        if (cutShort.count() == 0) {
            bitsCut = bits;
            wordCut = word;
        }
        cutShort.add(time);
    }

    void leftOver(long time, int bits) {
        bitsLeft = leftOver.count() == 0 ? bits : bitsLeft;
        leftOver.add(time);
    }

    boolean isGarbled() {
        return 2 * unknownIds.count() > transfers;
    }

    void review(DecoderReview review) {
        unknownIds.report(
                review,
                isGarbled() ? ID_UNKNOWN.graded(Severity.WARNING, Rule.ROOT_CAUSE) : ID_UNKNOWN,
                "A transfer begins with "
                        + Integer.toBinaryString(0b1000 | firstUnknownId).substring(1) + ", which is no mode ID");
        cutShort.report(review, CUT_SHORT, "CS rose after " + bitsCut + " of " + wordCut + ", which is lost");
        leftOver.report(
                review,
                LEFT_OVER,
                "A transfer has " + bitsLeft + (bitsLeft == 1 ? " bit" : " bits") + " after its last whole word");
        unlisted.report(
                review, UNLISTED, "Command %02X is not in the HT1621's instruction table".formatted(firstUnlisted));
        if (leftOutFirst) {
            review.assume("CS is low when the capture begins, and that transfer is left out, since it does not"
                    + " look whole.");
        }
        if (readsUnseen) {
            review.assume("Without RD, the reads are not seen.");
        }
    }
}
