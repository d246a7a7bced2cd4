package org.segcom.identify.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.segcom.identify.internal.ToyDisplay;

final class CommandScorerTest {
    @Test
    void sortsEachCommandOnceAndPassesOverParameters() {
        CommandScorer.Score score = score(0xE2, 0x81, 0x55, 0x66, 0xB3, 0x66, 0xE2);

        assertThat(score.listed()).containsExactly(0xE2, 0x81, 0xB3);
        assertThat(score.unlisted()).containsExactly(0x66);
        assertThat(score.typical()).containsExactly(0xE2, 0x81);
    }

    @Test
    void listedCommandsCountForTheChipAndUnlistedOnesAgainstIt() {
        assertThat(score(0xE2, 0xAF).bits())
                .isPositive()
                .isGreaterThan(score(0xE2, 0xAF, 0x66).bits());
        assertThat(score(0x66, 0x67).bits()).isNegative();
    }

    @Test
    void aCommandOfTheTypicalStartUpCountsForMore() {
        assertThat(score(0xAF).bits()).isGreaterThan(score(0xAE).bits());
    }

    @Test
    void aCounterIsNotTakenForARunOfAddresses() {
        assertThat(score(0xB0, 0xB1, 0xB2, 0xB3).bits()).isLessThan(score(0xB0).bits());
    }

    private static CommandScorer.Score score(int... commands) {
        return new CommandScorer(ToyDisplay.CHIP)
                .score(ToyDisplay.statistics(ToyDisplay.commands(commands)), LineOrder.UNCHANGED);
    }
}
