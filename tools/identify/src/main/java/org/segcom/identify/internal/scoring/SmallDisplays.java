package org.segcom.identify.internal.scoring;

import java.util.stream.IntStream;
import org.segcom.api.bus.Cycle;
import org.segcom.api.controller.Memory;
import org.segcom.api.finding.Finding;
import org.segcom.api.panel.Screen;
import org.segcom.api.session.Snapshot;

/**
 * Judges drivers of a few digits or of a small matrix of LEDs. Their words are like those that set the registers of any
 * other device, so they must be nearly free of faults to count.
 */
final class SmallDisplays {
    private static final int MOST_CELLS = 32;

    private static final double FIGURE_BITS = 2.5;
    private static final double LETTER_BITS = 0.5;
    private static final double UNREADABLE_BITS = -4;
    private static final double MOST_BITS = 10;
    private static final double BITS_OF_A_NUMBER = 3 * FIGURE_BITS;

    /** A start-up with this many different settings does not come by chance. */
    private static final int MANY_SETTINGS = 4;

    /** How many unlisted commands, and settings with stray bits, such a start-up may have. */
    private static final int MOST_SLIPS = 3;

    private SmallDisplays() {}

    static boolean include(Snapshot end) {
        return end.chips().stream()
                .allMatch(chip ->
                        chip.state().memories().stream().mapToInt(Memory::size).sum() <= MOST_CELLS);
    }

    /** Returns the evidence that the digits show characters. An 8 or a bar may as well be part of a matrix. */
    static double legibility(Screen screen) {
        double bits = screen.glass().artwork().digits().stream()
                .map(digit -> digit.text(screen::isOn).replaceAll("[.: 8_-]", ""))
                .filter(text -> !text.isEmpty())
                .mapToDouble(text ->
                        text.equals("?") ? UNREADABLE_BITS : text.matches("[02-79]") ? FIGURE_BITS : LETTER_BITS)
                .sum();
        return Math.min(MOST_BITS, bits);
    }

    static ChipEvidence evidence(TrialResult trial) {
        CommandScorer.Score commands = trial.guess().commands();
        ReplaySummary summary = trial.summary();
        long slips = commands.unlisted().size()
                + summary.findings().stream()
                        .filter(finding -> finding.rule().id().equals("ignored-bits"))
                        .mapToLong(Finding::count)
                        .map(count -> 1 + count / (2L * summary.module().chips().size() + 1))
                        .sum();
        boolean setsMuch = commands.typical().size() >= MANY_SETTINGS;
        if (setsMuch && (trial.breaksNothing() ? slips <= MOST_SLIPS : slips == 0 && commands.wholeStartUp())) {
            return ChipEvidence.START_UP;
        }
        if (slips > 0 || !trial.breaksNothing() || summary.frame().darkDots() == 0) {
            return ChipEvidence.NONE;
        }
        if (commands.wholeStartUp() || (commands.typical().size() == MANY_SETTINGS - 1 && !summary.has("began-late"))) {
            return ChipEvidence.START_UP;
        }
        if (trial.statistics().traffic().misframing().isPresent()) {
            return ChipEvidence.NONE;
        }
        if (summary.module().glass().hasShapes()) {
            return summary.likeness() >= BITS_OF_A_NUMBER ? ChipEvidence.TEXT : ChipEvidence.NONE;
        }
        // Eight addresses with a value each may as well be the channels of a converter. A chain of those is unlikely.
        return summary.unwritten() == 0 && writesSeveralChips(trial) ? ChipEvidence.ADDRESSING : ChipEvidence.NONE;
    }

    private static boolean writesSeveralChips(TrialResult trial) {
        return IntStream.of(trial.statistics().traffic().accesses())
                .anyMatch(cycle -> Cycle.kind(cycle) == Cycle.WRITE && Cycle.selects(cycle) > 1);
    }
}
