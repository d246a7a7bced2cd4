package org.segcom.identify.internal.scoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.bus.Cycle;
import org.segcom.identify.internal.ToyDisplay;

final class LineOrderSearchTest {
    private static final CommandScorer SCORER = new CommandScorer(ToyDisplay.CHIP);

    @ParameterizedTest
    @ValueSource(ints = {0x76543210, 0x01234567, 0x25071643, 0x67543210})
    void undoesAnyShuffleOfTheLinesOfAGraphicDisplay(int shuffle) {
        assertThat(afterUndoing(shuffle, ToyDisplay.cycles(), false)).isEqualTo("01234567");
    }

    @Test
    void undoesAShuffleByTheCommandsAlone() {
        int[] blank = IntStream.of(ToyDisplay.cycles())
                .map(cycle -> Cycle.kind(cycle) == Cycle.WRITE ? cycle & ~0xFF : cycle)
                .toArray();

        assertThat(afterUndoing(0x25071643, blank, false)).isEqualTo("01234567");
    }

    @Test
    void thePictureAloneGivesTheOrderButNotWhichWayIsUp() {
        // Each dot is like the one above it four times in five.
        Random random = new Random(1);
        int[] data = new int[600];
        for (int column = 0; column < data.length; column++) {
            for (int row = 0, dot = random.nextInt(2); row < 8; row++, dot ^= random.nextInt(5) == 0 ? 1 : 0) {
                data[column] |= Cycle.of(Cycle.WRITE, 1, dot << row);
            }
        }

        assertThat(afterUndoing(0x25071643, data, false)).isIn("01234567", "76543210");
    }

    @Test
    void undoesAShuffleByTheTextAlone() {
        int[] text = "Temperature 21.5 C, humidity 40 percent. Please insert a coin"
                .chars()
                .map(letter -> Cycle.of(Cycle.WRITE, 1, letter))
                .toArray();

        assertThat(afterUndoing(0x25071643, text, true)).isEqualTo("01234567");
    }

    @Test
    void movesOnlyTheLinesWhoseOrderIsOpen() {
        TrafficStatistics statistics = ToyDisplay.statistics(ToyDisplay.cycles());

        assertThat(best(statistics, false, 0b1000_0001))
                .extracting(guess -> guess.order().packed())
                .containsExactly(0x76543210, 0x06543217);
    }

    @Test
    void commandsAloneLeaveLinesThatAlwaysMoveTogetherTied() {
        // D2 and D3 are equal in both.
        List<LineOrderSearch.Guess> guesses =
                best(ToyDisplay.statistics(ToyDisplay.commands(0xE2, 0xAF)), false, 0b1100);

        assertThat(guesses.get(1).bits()).isEqualTo(guesses.get(0).bits());
        assertThat(guesses.get(0).order().difference(guesses.get(1).order())).isEqualTo(0b1100);
    }

    /** Shuffles the lines, applies the best order, and returns where each of bits 0 to 7 ends up. */
    private static String afterUndoing(int packed, int[] cycles, boolean characters) {
        LineOrder shuffle = new LineOrder(packed);
        int[] shuffled = IntStream.of(cycles)
                .map(cycle -> (cycle & ~0xFF) | shuffle.apply(cycle & 0xFF))
                .toArray();
        LineOrder found =
                best(ToyDisplay.statistics(shuffled), characters, 0xFF).get(0).order();

        return IntStream.range(0, 8)
                .mapToObj(bit -> Integer.toString(found.bit(shuffle.bit(bit))))
                .collect(Collectors.joining());
    }

    private static List<LineOrderSearch.Guess> best(TrafficStatistics statistics, boolean characters, int unordered) {
        return LineOrderSearch.score(
                LineOrderSearch.shortlist(statistics, SCORER.estimatedBits(), characters, unordered),
                statistics,
                SCORER,
                characters);
    }
}
