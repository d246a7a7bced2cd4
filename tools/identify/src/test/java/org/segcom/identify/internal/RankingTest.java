package org.segcom.identify.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule;
import org.segcom.api.tool.Identifier;
import org.segcom.identify.internal.scoring.CommandScorer;
import org.segcom.identify.internal.scoring.LineOrderSearch;
import org.segcom.identify.internal.scoring.ReplaySummary;
import org.segcom.identify.internal.scoring.TrafficStatistics;
import org.segcom.identify.internal.scoring.TrialResult;

final class RankingTest {
    private static final int[] LISTED = ToyDisplay.cycles();

    @Test
    void putsTheBestFirstAndEachModuleOnce() {
        assertThat(ranks(candidate("b", LISTED, 0, 5), candidate("a", LISTED, 40, 0), candidate("b", LISTED, 0, 0)))
                .containsExactly("1 b", "2 a");
    }

    @Test
    void modulesThatTheTrafficCannotTellApartShareARank() {
        assertThat(ranks(candidate("c", LISTED, 40, 0), candidate("b", LISTED, 0, 0), candidate("a", LISTED, 0, 0)))
                .containsExactly("1 a", "1 b", "3 c");
    }

    @Test
    void leavesOutAModuleThatIsFarBehind() {
        assertThat(ranks(candidate("a", LISTED, 0, 0), candidate("b", LISTED, 0, 100)))
                .containsExactly("1 a");
    }

    @Test
    void aPerfectFitScores1AndAWorseOneLess() {
        List<Identifier.Candidate> ranked = Ranking.of(
                        List.of(candidate("a", LISTED, 0, 0), candidate("b", LISTED, 40, 0)), "")
                .candidates();

        assertThat(ranked.get(0).score()).isEqualTo(1);
        assertThat(ranked.get(1).score()).isStrictlyBetween(0.0, 1.0);
        assertThat(ranked.get(1).evidence()).contains("The traffic writes 50% of the RAM that this glass shows.");
    }

    @Test
    void offersNothingForAnotherChipsCommandsAndSaysWhy() {
        int[] foreign = ToyDisplay.commands(0xE2, 0x2A, 0x2B, 0x2C, 0x36);
        Identifier.Identification found = Ranking.of(List.of(candidate("a", foreign, 0, 0)), "Seen.");

        assertThat(found.candidates()).isEmpty();
        assertThat(found.summary()).contains("TOY1", "1 of the 5 different commands, but not 2A 2B 2C 36");
    }

    private static List<String> ranks(ScoredCandidate... candidates) {
        return Ranking.of(List.of(candidates), "").candidates().stream()
                .map(candidate -> candidate.rank() + " " + candidate.module())
                .toList();
    }

    /** Returns a candidate whose glass shows 80 cells. */
    private static ScoredCandidate candidate(String id, int[] cycles, int unwritten, double penalty) {
        TrafficStatistics statistics = ToyDisplay.statistics(cycles);
        LineOrderSearch.Guess guess = LineOrderSearch.unchanged(statistics, new CommandScorer(ToyDisplay.CHIP), false);
        LcdModule module = new LcdModule(id, "", List.of(), Glass.of(80, 8), 8, 0, List.of());
        ReplaySummary summary = new ReplaySummary(
                module, new Frame(80, 8, new BitSet()), List.of(), 80, unwritten, 0, 0, 8, true, 0, false);
        TrialResult trial = new TrialResult(statistics, guess, false, summary, 0);
        return new ScoredCandidate(
                ToyDisplay.CHIP,
                trial,
                Optional.empty(),
                Map.of(),
                Map.of(),
                0,
                penalty,
                summary,
                List.of(),
                List.of());
    }
}
