package org.segcom.identify.internal.scoring;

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

    /** Returns the evidence for it. */
    public double bits() {
        return guess.bits()
                - summary.cost()
                + summary.continuity()
                + (swapped ? -1 : 1) * statistics.selectOrderBits / 2;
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
