package org.segcom.identify.internal.scoring;

import java.util.Set;
import org.segcom.api.bus.Cycle;
import org.segcom.api.finding.Finding;

/** What shows that traffic is meant for a chip. That it sends nothing unknown does not: some tables list every byte. */
public enum ChipEvidence {
    NONE,
    /** Pages and columns are set, and the data lands there. */
    ADDRESSING,
    /** A character display is sent words, or digits a number. */
    TEXT,
    /** A chip that checks the length and the addresses of its transfers finds them right, and draws. */
    FRAMING,
    START_UP;

    private static final int SETTINGS_OF_A_START_UP = 4;
    private static final double LEAST_TEXT_BITS = 16;
    private static final int SHORTEST_WORD = 4;
    private static final int MOST_BYTES_A_DOT = 3;
    private static final int FEWEST_FRAMED_BYTES = 250;

    /** Each of these counts bytes that the chip did not take. */
    private static final Set<String> LOSSES = Set.of("write-lost", "access-during-clear");

    /** Tells whether it speaks for one chip, and not just for a family. */
    public boolean singlesOutChip() {
        return this == FRAMING || this == START_UP;
    }

    public static ChipEvidence of(TrialResult trial) {
        CommandScorer.Score commands = trial.guess().commands();
        ReplaySummary summary = trial.summary();
        if (commands.framed()) {
            boolean drawsLines =
                    summary.frame().darkDots() > 0 && trial.statistics().count(Cycle.WRITE) >= FEWEST_FRAMED_BYTES;
            return drawsLines && trial.breaksNothing() ? FRAMING : NONE;
        }
        if (summary.small()) {
            return SmallDisplays.evidence(trial);
        }
        boolean characters = ReplaySummary.isCharacters(summary.module());
        if (characters && trial.guess().dataBits() <= -LEAST_TEXT_BITS && summary.has("ram-blank")) {
            return NONE;
        }
        if (commands.settings() >= SETTINGS_OF_A_START_UP && !summary.has("began-late")) {
            return START_UP;
        }
        long lost = summary.findings().stream()
                .filter(finding -> LOSSES.contains(finding.rule().id()))
                .mapToLong(Finding::count)
                .sum();
        if (2 * lost > trial.statistics().count(Cycle.WRITE)) {
            return NONE;
        }
        boolean switched = !summary.has("display-never-on") && !summary.has("began-late");
        boolean nearly = commands.settings() >= SETTINGS_OF_A_START_UP - 1;
        if (nearly && switched) {
            return START_UP;
        }
        int longest = trial.statistics().longestRun();
        int cells = summary.shown() + summary.drawnOffGlass() + summary.clearedOffGlass();
        if (longest > 2 * cells * (summary.isColour() ? MOST_BYTES_A_DOT : 1)) {
            return NONE;
        }
        if (!characters) {
            // Another chip's addresses may be settings here, so that each run of data replaces the last.
            boolean spreads = commands.unlisted().isEmpty() || summary.shown() - summary.unwritten() >= 2 * longest;
            return (nearly && longest > 0) || (commands.addressedRuns() > 0 && spreads) ? ADDRESSING : NONE;
        }

        return trial.guess().dataBits() >= LEAST_TEXT_BITS && longest >= SHORTEST_WORD ? TEXT : NONE;
    }
}
