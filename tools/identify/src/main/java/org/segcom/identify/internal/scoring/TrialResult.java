package org.segcom.identify.internal.scoring;

import java.util.regex.Pattern;
import org.segcom.api.bus.Cycle;
import org.segcom.api.finding.Finding;
import org.segcom.api.finding.Rule;

/**
 * The result of one trial replay: one module, under one order of the data lines and of the selects.
 *
 * @param swapped whether selects 1 and 2 were exchanged
 * @param doubtful the mask of the data bits that another order, nearly as good, gives to other lines
 */
public record TrialResult(
        TrafficStatistics statistics,
        LineOrderSearch.Guess guess,
        boolean swapped,
        ReplaySummary summary,
        int doubtful) {
    /** A driver for a related chip sends a command or two that this one lacks. */
    private static final int FORGIVEN_COMMANDS = 2;

    /** The rules that the right bytes break as readily as the wrong ones. */
    private static final Pattern UNRELATED = Pattern.compile(
            "unlisted-command|unwritten-ram-shown|ram-blank|began-late|access-(during|in)-reset|access-while-busy"
                    + "|reset-level-other-bus");

    /** The rules that hold for a while in any start-up. */
    private static final Pattern UNFINISHED = Pattern.compile("display-never-on|display-left-off|chip-off");

    TrialResult doubting(int bits) {
        return new TrialResult(statistics, guess, swapped, summary, bits);
    }

    /** Returns the evidence for it. */
    public double bits() {
        return guess.bits() - summary.cost() + summary.likeness() + (swapped ? -1 : 1) * statistics.selectOrderBits / 2;
    }

    /** Tells whether the traffic is the chip's beyond doubt, and so could show a fault of the wiring to be mended. */
    public boolean isConvincing() {
        CommandScorer.Score commands = guess.commands();
        ChipEvidence evidence = ChipEvidence.of(this);
        // Any bytes are commands to a character chip, so there the data must show too.
        boolean lostText = ReplaySummary.isCharacters(summary.module())
                && statistics.count(Cycle.WRITE) > 0
                && summary.has("ram-blank");
        return evidence != ChipEvidence.NONE
                && !lostText
                && commands.unlisted().size()
                        <= Math.min(FORGIVEN_COMMANDS, commands.listed().size() / 6)
                && breaksNothing();
    }

    /** Tells whether no rule is broken that wrong bytes, or the wrong chip, could be the cause of. */
    public boolean breaksNothing() {
        return summary.findings().stream()
                .allMatch(finding -> finding.rule().weight() <= Rule.SUSPECT
                        || isUnrelated(finding.rule())
                        || (statistics.traffic().isFull()
                                && UNFINISHED.matcher(finding.rule().id()).matches())
                        || isPadding(finding));
    }

    /** A driver that works in blocks of eight lines sends a few more than a panel of 68 has. */
    private boolean isPadding(Finding finding) {
        return guess.commands().framed()
                && finding.rule().id().equals("write-lost")
                && finding.count() <= statistics.count(Cycle.WRITE) / 16;
    }

    public static boolean isUnrelated(Rule rule) {
        return rule.oftenBroken() || UNRELATED.matcher(rule.id()).matches();
    }

    /** Returns from 0 to 1 how much of the traffic the module makes use of, and how much of its glass that fills. */
    public double share() {
        int unlisted = guess.commands().unlisted().size();
        double held = unlisted - 0.7 * Math.min(unlisted, FORGIVEN_COMMANDS);
        double understood =
                1 - held / Math.max(1, unlisted + guess.commands().listed().size());
        int written = summary.shown() - summary.unwritten();
        double onGlass = (written + 1.0) / (written + summary.drawnOffGlass() + 1);
        return Math.pow(understood, 3) * (0.75 + 0.25 * summary.coverage()) * (0.5 + 0.5 * onGlass);
    }
}
