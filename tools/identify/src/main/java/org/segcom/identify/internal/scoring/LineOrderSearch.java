package org.segcom.identify.internal.scoring;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.segcom.identify.internal.recording.BitMasks;

/**
 * Tries every order of the data lines against a family of chips, and keeps those under which its traffic makes most
 * sense.
 */
public final class LineOrderSearch {
    private static final int MOST_COMMANDS = 28;
    private static final int MOST_CHARACTERS = 20;
    private static final int SHORTLIST = 64;
    private static final float COUNTING_BITS = 4;

    /**
     * An order, with its evidence.
     *
     * @param dataBits how much the data then looks like a picture, or like text
     */
    public record Guess(LineOrder order, CommandScorer.Score commands, double dataBits) {
        public double bits() {
            return commands.bits() + dataBits;
        }
    }

    private record Estimate(LineOrder order, float bits) {}

    private final TrafficStatistics statistics;

    private final boolean characters;

    private final float[] commandBits;
    private final PriorityQueue<Estimate> shortlist = new PriorityQueue<>(Comparator.comparingDouble(Estimate::bits));

    // The order under trial, and the bytes as it reads them.
    private final int[] pinOfBit = LineOrder.UNCHANGED.bits();
    private final int[] commands;
    private final int[] text;
    private final float[] weightOfText;
    private final int[] rowLines;
    private float toBeat = Float.NEGATIVE_INFINITY;

    private LineOrderSearch(TrafficStatistics statistics, float[] commandBits, boolean characters) {
        this.statistics = statistics;
        this.characters = characters;
        float[] textWeights = statistics.text.weights();
        this.commandBits = commandBits;
        commands =
                Arrays.copyOf(statistics.distinctCommands, Math.min(statistics.distinctCommands.length, MOST_COMMANDS));
        text = IntStream.range(0, 256)
                .filter(value -> characters && textWeights[value] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(value -> -textWeights[value]))
                .limit(MOST_CHARACTERS)
                .mapToInt(value -> value)
                .toArray();
        rowLines = new int[] {statistics.text.rowLines()};
        weightOfText = new float[text.length];
        for (int index = 0; index < text.length; index++) {
            weightOfText[index] = textWeights[text[index]];
        }
    }

    /**
     * Returns the orders that are worth scoring in full.
     *
     * @param commandBits the evidence of each byte as a command
     * @param characters whether the data should be text, or else columns of dots
     * @param unordered the mask of the data pins that may change places
     */
    public static List<LineOrder> shortlist(
            TrafficStatistics statistics, float[] commandBits, boolean characters, int unordered) {
        if (unordered == 0) {
            return List.of(LineOrder.UNCHANGED);
        }
        LineOrderSearch search = new LineOrderSearch(statistics, commandBits, characters);
        int[] bits = BitMasks.positions(unordered);
        search.permute(bits, bits.length);
        return search.shortlist.stream().map(Estimate::order).toList();
    }

    /** Scores some orders against one chip, and returns them best first. */
    public static List<Guess> score(
            List<LineOrder> orders, TrafficStatistics statistics, CommandScorer commandScorer, boolean characters) {
        float[] textWeights = characters ? statistics.text.weights() : new float[0];
        return orders.stream()
                .map(order -> {
                    double dataBits = characters
                            ? CharacterStatistics.bitsOfRows(order.apply(statistics.text.rowLines()))
                            : pictureBits(statistics, inverse(order.bits()));
                    for (int value = 0; value < textWeights.length; value++) {
                        dataBits += textWeights[value] * CharacterStatistics.BITS[order.apply(value)];
                    }
                    return new Guess(order, commandScorer.score(statistics, order), dataBits);
                })
                .sorted(Comparator.comparingDouble((Guess guess) -> -guess.bits())
                        .thenComparingInt(guess -> -guess.order().packed()))
                .toList();
    }

    /** Scores traffic whose data lines are known. */
    public static Guess unchanged(TrafficStatistics statistics, CommandScorer commandScorer, boolean characters) {
        return score(List.of(LineOrder.UNCHANGED), statistics, commandScorer, characters)
                .get(0);
    }

    /** Heap's algorithm, which reaches each order from the last by one exchange. */
    private void permute(int[] bits, int count) {
        if (count <= 1) {
            consider();
            return;
        }
        for (int turn = 0; turn < count - 1; turn++) {
            permute(bits, count - 1);
            int first = bits[count % 2 == 0 ? turn : 0];
            exchange(first, bits[count - 1]);
            if (statistics.traffic().cameInNibbles()) {
                exchange(first - Byte.SIZE / 2, bits[count - 1] - Byte.SIZE / 2);
            }
        }
        permute(bits, count - 1);
    }

    private void exchange(int first, int second) {
        int pin = pinOfBit[first];
        pinOfBit[first] = pinOfBit[second];
        pinOfBit[second] = pin;
        exchange(commands, first, second);
        exchange(text, first, second);
        exchange(rowLines, first, second);
    }

    private static void exchange(int[] values, int first, int second) {
        int both = 1 << first | 1 << second;
        for (int index = 0; index < values.length; index++) {
            values[index] ^= -((values[index] >> first ^ values[index] >> second) & 1) & both;
        }
    }

    /** Scores the present order quickly, and keeps it if it is among the best. Only those are scored in full. */
    private void consider() {
        float bits =
                characters ? CharacterStatistics.bitsOfRows(rowLines[0]) : (float) pictureBits(statistics, pinOfBit);
        for (int command : commands) {
            bits += commandBits[command];
        }
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            bits += statistics.counterBits[pinOfBit[bit]] == bit ? COUNTING_BITS : 0;
        }
        for (int index = 0; index < text.length; index++) {
            bits += weightOfText[index] * CharacterStatistics.BITS[text[index]];
        }
        if (bits > toBeat) {
            shortlist.add(new Estimate(LineOrder.of(inverse(pinOfBit)), bits));
            if (shortlist.size() > SHORTLIST) {
                toBeat = shortlist.remove().bits();
            }
        }
    }

    private static double pictureBits(TrafficStatistics statistics, int[] pins) {
        double bits = 0;
        for (int bit = 1; bit < Byte.SIZE; bit++) {
            bits += statistics.adjacency[pins[bit - 1]][pins[bit]];
        }
        return bits;
    }

    private static int[] inverse(int[] permutation) {
        int[] inverse = new int[permutation.length];
        for (int index = 0; index < permutation.length; index++) {
            inverse[permutation[index]] = index;
        }
        return inverse;
    }
}
