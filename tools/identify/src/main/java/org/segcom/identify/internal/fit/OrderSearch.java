package org.segcom.identify.internal.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.segcom.identify.internal.signal.Bits;

/** Tries every order of the data lines against one chip, and keeps those under which its traffic makes most sense. */
public final class OrderSearch {
    private static final int MOST_COMMANDS = 28;
    private static final int MOST_CHARACTERS = 20;
    private static final int SHORTLIST = 64;

    /**
     * An order, and what speaks for it.
     *
     * @param dataBits how much the data then looks like a picture, or like text
     */
    public record Guess(Order order, Vocabulary.Reading commands, double dataBits) {
        public double bits() {
            return commands.bits() + dataBits;
        }
    }

    private record Rough(Order order, float bits) {}

    private final Census census;
    private final Vocabulary vocabulary;
    private final boolean characters;
    private final float[] textWeights;
    private final float[] commandBits;
    private final PriorityQueue<Rough> shortlist = new PriorityQueue<>(Comparator.comparingDouble(Rough::bits));

    // The order under trial, and the bytes as it reads them.
    private final int[] pinOfBit = Order.UNCHANGED.bits();
    private final int[] commands;
    private final int[] text;
    private final float[] weightOfText;
    private final int[] rowLines;
    private float toBeat = Float.NEGATIVE_INFINITY;

    private OrderSearch(Census census, Vocabulary vocabulary, boolean characters) {
        this.census = census;
        this.vocabulary = vocabulary;
        this.characters = characters;
        textWeights = census.text.weights();
        commandBits = vocabulary.roughBits();
        commands = Arrays.copyOf(census.distinctCommands, Math.min(census.distinctCommands.length, MOST_COMMANDS));
        text = IntStream.range(0, 256)
                .filter(value -> characters && textWeights[value] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(value -> -textWeights[value]))
                .limit(MOST_CHARACTERS)
                .mapToInt(value -> value)
                .toArray();
        rowLines = new int[] {census.text.rowLines()};
        weightOfText = new float[text.length];
        for (int index = 0; index < text.length; index++) {
            weightOfText[index] = textWeights[text[index]];
        }
    }

    /**
     * Returns the best orders, best first.
     *
     * @param characters whether the data should be text, or else columns of dots
     * @param loose the mask of the data pins that may change places
     */
    public static List<Guess> best(Census census, Vocabulary vocabulary, boolean characters, int loose) {
        OrderSearch search = new OrderSearch(census, vocabulary, characters);
        int[] bits = Bits.of(loose);
        search.permute(bits, bits.length);
        return search.shortlist.stream()
                .map(rough -> search.guess(rough.order()))
                .sorted(Comparator.comparingDouble((Guess guess) -> -guess.bits())
                        .thenComparingInt(guess -> -guess.order().packed()))
                .toList();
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
            if (census.cameInHalves()) {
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

    private void consider() {
        float bits = characters ? Text.bitsOfRows(rowLines[0]) : (float) coherence(pinOfBit);
        for (int command : commands) {
            bits += commandBits[command];
        }
        for (int index = 0; index < text.length; index++) {
            bits += weightOfText[index] * Text.BITS[text[index]];
        }
        if (bits > toBeat) {
            shortlist.add(new Rough(Order.of(inverse(pinOfBit)), bits));
            if (shortlist.size() > SHORTLIST) {
                toBeat = shortlist.remove().bits();
            }
        }
    }

    private Guess guess(Order order) {
        double dataBits =
                characters ? Text.bitsOfRows(order.apply(census.text.rowLines())) : coherence(inverse(order.bits()));
        for (int value = 0; characters && value < 256; value++) {
            dataBits += textWeights[value] * Text.BITS[order.apply(value)];
        }
        return new Guess(order, vocabulary.read(census, order), dataBits);
    }

    private double coherence(int[] pins) {
        double bits = 0;
        for (int bit = 1; bit < Byte.SIZE; bit++) {
            bits += census.adjacency[pins[bit - 1]][pins[bit]];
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
