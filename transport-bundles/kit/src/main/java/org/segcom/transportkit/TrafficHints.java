package org.segcom.transportkit;

import java.util.List;
import java.util.stream.IntStream;
import org.segcom.api.bus.BusProfile;
import org.segcom.api.bus.CharacterCodes;
import org.segcom.api.bus.Cycle;
import org.segcom.api.bus.FourBitMode;
import org.segcom.api.finding.Rule;
import org.segcom.api.transport.DecoderReview;

/** The hints that parallel and clocked serial buses share, drawn from the bytes that were and were not taken. */
final class TrafficHints {
    static final List<Rule> RULES = List.of(
            BusRules.NOT_SELECTED,
            BusRules.SELECT_INVERTED,
            BusRules.SHARED,
            BusRules.LINE_STUCK,
            BusRules.LEVEL_UNKNOWN);

    /** More bytes than an initialisation has, so that some data is due among the commands. */
    private static final int ENOUGH_FOR_A0 = 24;
    /** So many different bytes are unlikely to agree in one bit by chance. */
    private static final int ENOUGH_VALUES = 12;
    /** A host that is setting up its ports may make a stray strobe or two. */
    static final int STRAY = 2;

    private static final int LOWER_LINES = 0x0F;

    /** ASCII leaves D7 low, and its digits D6 too. */
    private static final int UPPER_TWO_LINES = 0xC0;

    private final Pinout pinout;
    private final boolean hasFourBitMode;
    private final UnlistedCommands asSent;
    private final RestingSelects restingSelects;
    private final int unusedByText;
    private final Tally unselected = new Tally();
    private final Tally unknown = new Tally();
    private final Tally writes = new Tally();
    private final boolean[] written = new boolean[256];
    private long accesses;
    private boolean anyCommand;
    private int firstUnknownPins;

    TrafficHints(Pinout pinout, BusProfile profile, PinsBySelect selectLines) {
        this.pinout = pinout;
        hasFourBitMode = profile.option(FourBitMode.class).isPresent();
        asSent = new UnlistedCommands(profile);
        restingSelects = new RestingSelects(selectLines);
        unusedByText = profile.option(CharacterCodes.class).isPresent() ? UPPER_TWO_LINES : 0;
    }

    /** Notes an access, and those of its pins that were x or z. */
    void accessed(long time, int cycle, int unknownPins) {
        accesses++;
        restingSelects.accessed(time, Cycle.selects(cycle));
        if (unknownPins != 0) {
            firstUnknownPins = unknown.count() == 0 ? unknownPins : firstUnknownPins;
            unknown.add(time);
        }
        if (Cycle.isRead(cycle)) {
            return;
        }
        int value = Cycle.value(cycle);
        writes.add(time);
        written[value] = true;
        if (Cycle.kind(cycle) == Cycle.COMMAND) {
            anyCommand = true;
            asSent.add(time, value);
        }
    }

    /** Notes the mask of the selects that are active from now on. */
    void selected(int selects) {
        restingSelects.selected(selects);
    }

    /** Notes a byte that passed with no chip selected. */
    void passedUnselected(long time) {
        unselected.add(time);
    }

    long accesses() {
        return accesses;
    }

    boolean isSilent() {
        return accesses == 0 && unselected.count() == 0;
    }

    boolean expectsA0ToChange() {
        return accesses >= ENOUGH_FOR_A0;
    }

    long unlistedCommands() {
        return asSent.unlisted().count();
    }

    /**
     * Reports on the traffic as a whole.
     *
     * @param gate the one of the select pins that gates the others, or 0
     * @param activeHigh those of the select pins that are active high
     * @param everActive the pins that have been active
     */
    void review(DecoderReview review, int selectPins, int gate, int activeHigh, int everActive) {
        // A gate that never opens explains the silence alone.
        int suspects = (gate & ~everActive) != 0 ? gate : selectPins;
        reviewSelects(review, suspects, activeHigh & suspects, everActive);
        unknown.report(
                review, BusRules.LEVEL_UNKNOWN, "A byte was taken with x or z on " + pinout.describe(firstUnknownPins));
        restingSelects.review(review, pinout, activeHigh);
    }

    private void reviewSelects(DecoderReview review, int selectPins, int activeHigh, int everActive) {
        String selects = pinout.describe(selectPins);
        String active = activeHigh == 0 ? "low" : "active";
        String inactive = activeHigh == 0 ? "high" : "inactive";
        long passed = unselected.count();
        if (accesses > STRAY || passed <= 8 * accesses) {
            if (passed > STRAY) {
                unselected.report(review, BusRules.SHARED, "A byte passed with no chip selected by " + selects);
            }
        } else if ((selectPins & everActive) != 0) {
            unselected.concludeInverted(
                    review,
                    BusRules.SELECT_INVERTED,
                    "Bytes pass with " + selects + " " + inactive + " and none with it " + active
                            + ": the select looks inverted",
                    pinout.names(selectPins));
        } else {
            unselected.report(
                    review,
                    BusRules.NOT_SELECTED,
                    "Bytes pass with no chip selected: " + selects + " never went " + active);
        }
    }

    /** Reports the parallel data lines, among those in a mask, that have the same level in every write. */
    void reviewDataLines(DecoderReview review, int lines) {
        int[] values = IntStream.range(0, 256).filter(value -> written[value]).toArray();
        if (values.length < ENOUGH_VALUES || !anyCommand) {
            return;
        }
        int high = IntStream.of(values).reduce(lines, (all, value) -> all & value);
        int low = IntStream.of(values).reduce(lines, (all, value) -> all & ~value);
        // A chip in 4-bit mode has no use for D0 to D3, though they may be probed.
        int unused = hasFourBitMode && ((high | low | ~lines) & LOWER_LINES) == LOWER_LINES ? LOWER_LINES : 0;
        reportDataLines(review, high & ~unused, "high");
        reportDataLines(review, low & ~(unused | unusedByText), "low");
    }

    private void reportDataLines(DecoderReview review, int lines, String level) {
        if (lines != 0) {
            String message = pinout.describeStuck(lines, level) + " in all " + writes.count() + " writes";
            writes.conclude(review, BusRules.LINE_STUCK, message);
        }
    }
}
