package org.segcom.transport.max7219.internal;

import static org.segcom.transport.max7219.internal.Max7219Transport.WORD;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.bus.Cycle;
import org.segcom.api.finding.Rule;
import org.segcom.api.finding.Severity;
import org.segcom.api.transport.DecoderReview;
import org.segcom.transportkit.BusRules;
import org.segcom.transportkit.Tally;

/** Judges the number of bits in each load. What most loads have shows the driver's set-up, and the others its slips. */
final class LoadHints {
    private static final String SERIAL = "MAX7219 Serial-Addressing Modes";
    private static final String CASCADE = "MAX7219 No-Op Register";

    private static final Rule CHAIN_LENGTH = BusRules.hint(
                    "chain-length",
                    Rule.ROOT_CAUSE,
                    "The driver sends words for more chips, or for fewer, than the module has.",
                    "Give the driver the number of chips in the chain, or choose the module that has as many.")
            .citing(CASCADE);
    private static final Rule LOAD_LENGTH = new Rule(
            "load-length",
            Severity.WARNING,
            Rule.CAUSE,
            "A load is not 16 bits for each chip, so the chips latch whatever bits they then hold.",
            "Send one word to every chip, a no-op if need be, and raise LOAD only after the last.",
            SERIAL);
    private static final Rule LOAD_EMPTY = BusRules.hint(
                    "load-empty",
                    Rule.REMARK,
                    "LOAD rises with no clock since the last load, so each chip latches the same word again.",
                    "This is harmless, unless the pulse is noise.")
            .citing(SERIAL);
    private static final Rule LOAD_MISSING = BusRules.hint(
                    "load-missing",
                    Rule.SUSPECT,
                    "The traffic ends with words that were shifted in and never latched.",
                    "Raise LOAD after the last word, or capture for longer.")
            .citing(SERIAL);
    private static final Rule CLOCKS_WHILE_HIGH = BusRules.hint(
                    "clocks-while-load-high",
                    Rule.REMARK,
                    "Words are shifted in while LOAD is high. A MAX7219 takes them, and a MAX7221 does not.",
                    "For a MAX7221, lower CS before the first clock.")
            .citing(SERIAL);

    static final List<Rule> RULES =
            List.of(CHAIN_LENGTH, LOAD_LENGTH, LOAD_EMPTY, LOAD_MISSING, CLOCKS_WHILE_HIGH, BusRules.SELECT_INVERTED);

    /** Noise makes loads of every length, which would bury the other findings. */
    private static final int MOST_SLIPS = 4;

    private final Chain chain;

    /** The loads by their bits. The last entry has all that are longer. */
    private final @Nullable Tally[] byLength = new Tally[Chain.LONGEST * WORD + 2];

    private final Tally empty = new Tally();
    private final Tally whileHigh = new Tally();
    private long loads;
    private boolean drewBeyond;
    private int openAtStart;

    LoadHints(Chain chain) {
        this.chain = chain;
    }

    /**
     * Notes a load.
     *
     * @param mayBeCut true if it may have been under way when the capture began
     * @param drawsBeyond true if it lights something on a chip beyond the module
     */
    void loaded(long time, long bits, boolean clockedWhileHigh, boolean mayBeCut, boolean drawsBeyond) {
        int length = (int) Math.min(bits, byLength.length - 1);
        drewBeyond |= drawsBeyond;
        if (clockedWhileHigh) {
            whileHigh.add(time);
        }
        if (length == 0) {
            empty.add(time);
        } else if (mayBeCut) {
            openAtStart = length;
        } else {
            loads++;
            Tally tally = byLength[length];
            if (tally == null) {
                tally = new Tally();
                byLength[length] = tally;
            }
            tally.add(time);
        }
    }

    /** Reports on the loads so far, given how many bits have come since the last. */
    void review(DecoderReview review, long now, long unlatched, boolean loadIsLow) {
        int usual = lengths()
                .filter(length -> 2 * tally(length).count() > loads)
                .findFirst()
                .orElse(fullLength());
        reviewUsual(review, usual);
        lengths()
                .filter(length -> length != usual && length != fullLength())
                .boxed()
                .sorted(Comparator.comparingLong(length -> -tally(length).count()))
                .limit(MOST_SLIPS)
                .forEach(length -> tally(length).report(review, slip(length), describe(length, usual)));
        empty.report(review, LOAD_EMPTY, "LOAD rose with no bits, and latched the last words again");
        if (openAtStart != 0 && openAtStart != usual) {
            review.assume("LOAD is low when the capture begins, so the first load, of " + openAtStart
                    + " bits, is taken to be the end of a whole one.");
        }
        if (unlatched >= usual && loadIsLow && 2 * whileHigh.count() > loads) {
            whileHigh.concludeInverted(
                    review,
                    BusRules.SELECT_INVERTED,
                    "LOAD is high during the words and falls after them, so each is latched only when the next begins",
                    List.of(Max7219Transport.CS));
            return;
        }
        whileHigh.report(review, CLOCKS_WHILE_HIGH, "The bits of a load were shifted in while LOAD was high");
        if (unlatched >= usual) {
            review.report(now, LOAD_MISSING, 1, "LOAD did not rise after the last " + unlatched + " bits");
        }
    }

    private void reviewUsual(DecoderReview review, int usual) {
        int words = usual / WORD;
        String sent = " it sends " + (words > Chain.LONGEST ? "over " + Chain.LONGEST : words)
                + (words == 1 ? " word" : " words") + " a load, but the module "
                + (chain.isPart()
                        ? "ends at chip " + chain.words()
                        : "has " + chain.words() + (chain.words() == 1 ? " chip" : " chips"));
        if (usual % WORD != 0) {
            tally(usual)
                    .report(
                            review,
                            LOAD_LENGTH.graded(Severity.WARNING, Rule.GARBLES_BYTES),
                            usual == Byte.SIZE
                                    ? "LOAD rises after every byte, so the chips also latch each value as an address"
                                    : "Most loads have " + usual + " bits, where each chip takes 16");
        } else if (words < chain.words()) {
            tally(usual)
                    .conclude(
                            review,
                            CHAIN_LENGTH,
                            "The driver is set for a shorter chain:" + sent + ", so those after chip " + words
                                    + " repeat earlier words");
        } else if (words > chain.words() && !chain.isPart()) {
            boolean needsParts = words > Cycle.MAX_SELECTS;
            String next = String.valueOf(chain.words() + 1);
            tally(usual)
                    .conclude(
                            review,
                            drewBeyond ? CHAIN_LENGTH : CHAIN_LENGTH.graded(Severity.INFO, Rule.REMARK + 10),
                            "The driver is set for a longer chain:" + sent + ", so the first words pass through, "
                                    + (drewBeyond ? "with part of the picture" : "though they light nothing")
                                    + (needsParts ? "; --map FIRST=" + next + " shows the next chips" : ""));
            if (needsParts) {
                review.suggestMap(CHAIN_LENGTH, Map.of(Chain.FIRST, next));
            }
        }
    }

    /** Whole words that pass through the module do it no harm. */
    private Rule slip(int length) {
        return length % WORD == 0 && length > fullLength()
                ? LOAD_LENGTH.graded(Severity.INFO, Rule.REMARK)
                : LOAD_LENGTH;
    }

    private String describe(int length, int usual) {
        String effect = length % WORD != 0
                ? "each chip latched the last 16 bits that had reached it"
                : length < chain.words() * WORD
                        ? "the chips after chip " + length / WORD + " latched earlier words"
                        : "its first words passed through the module";
        return "A load has " + (length > Chain.LONGEST * WORD ? "over " + (length - 1) : length)
                + (length == 1 ? " bit" : " bits") + " and not " + (usual % WORD == 0 ? usual : fullLength()) + ", so "
                + effect;
    }

    private int fullLength() {
        return chain.words() * WORD;
    }

    private IntStream lengths() {
        return IntStream.range(0, byLength.length).filter(length -> byLength[length] != null);
    }

    private Tally tally(int length) {
        Tally tally = byLength[length];
        return tally == null ? new Tally() : tally;
    }
}
