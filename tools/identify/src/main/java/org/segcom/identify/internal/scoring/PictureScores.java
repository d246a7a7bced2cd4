package org.segcom.identify.internal.scoring;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.segcom.api.panel.Frame;
import org.segcom.identify.internal.recording.Information;

/** Measures how much a frame looks like a real picture, and not like one drawn through a wrong wiring. */
final class PictureScores {
    private static final double MOST_BITS_OF_HALVES = 5;
    private static final double MOST_BITS_OF_BLOCKS = 2;

    /** The dots from which a dot is predicted, each as an offset to the right and down. */
    private static final int[][] NEIGHBOURS = {{-1, 0}, {-1, -1}, {0, -1}, {1, -1}, {0, -2}, {-2, 0}};

    private PictureScores() {}

    /** Returns how hard the dots are to predict. Rows in the wrong order break up shapes, which makes it harder. */
    static double entropy(Frame frame) {
        int[] counts = new int[2 << NEIGHBOURS.length];
        for (int y = 0; y < frame.height(); y++) {
            for (int x = 0; x < frame.width(); x++) {
                int context = 0;
                for (int[] neighbour : NEIGHBOURS) {
                    context = 2 * context + dot(frame, x + neighbour[0], y + neighbour[1]);
                }
                counts[2 * context + dot(frame, x, y)]++;
            }
        }
        return Information.conditionalEntropy(counts, 2);
    }

    /** Tells whether two frames are the same, or would be if one were flipped either way or both. */
    static boolean areMirrorImages(Frame first, Frame second) {
        int width = first.width();
        int height = first.height();
        return width == second.width()
                && height == second.height()
                && first.darkDots() == second.darkDots()
                && IntStream.range(0, 4)
                        .anyMatch(flip -> IntStream.range(0, width * height).allMatch(dot -> {
                            int x = dot % width;
                            int y = dot / width;
                            return first.levels(x, y)
                                    == second.levels(
                                            (flip & 1) == 0 ? x : width - 1 - x, (flip & 2) == 0 ? y : height - 1 - y);
                        }));
    }

    private static int dot(Frame frame, int x, int y) {
        return x >= 0 && y >= 0 && x < frame.width() && frame.isDark(x, y) ? 1 : 0;
    }

    /** Returns the evidence that shapes carry on across the borders of pages, and between the left and right halves. */
    static double continuity(Frame frame) {
        double pages = 0;
        for (int y = Byte.SIZE; y < frame.height(); y += Byte.SIZE) {
            int row = y;
            pages += agreement(frame.width(), x -> frame.isDark(x, row - 1), x -> frame.isDark(x, row));
        }
        int middle = (frame.width() + 1) / 2;
        double halves = 0;
        // The halves need not be equal, but where they are not, only one order of the selects fits anyway.
        if (middle < frame.width()) {
            halves = agreement(frame.height(), y -> frame.isDark(middle - 1, y), y -> frame.isDark(middle, y));
        }
        return Math.copySign(Information.ofCount(Math.abs(pages) / 8), pages)
                + MOST_BITS_OF_HALVES * Math.tanh(halves / 8);
    }

    /** Returns the evidence that shapes carry on from each of a row of equal blocks into the next. */
    static double continuityOfBlocks(Frame frame, int blocks) {
        double borders = 0;
        for (int block = 1; block < blocks; block++) {
            int x = block * frame.width() / blocks;
            borders += agreement(frame.height(), y -> frame.isDark(x - 1, y), y -> frame.isDark(x, y));
        }
        return MOST_BITS_OF_BLOCKS * Math.tanh(borders / 4);
    }

    /** Returns how many more dots agree across a border than by chance. A solid line on either side gives 0. */
    private static double agreement(int length, IntPredicate before, IntPredicate after) {
        int first = 0;
        int second = 0;
        int both = 0;
        for (int index = 0; index < length; index++) {
            first += before.test(index) ? 1 : 0;
            second += after.test(index) ? 1 : 0;
            both += before.test(index) && after.test(index) ? 1 : 0;
        }
        return 2 * (both - (double) first * second / length);
    }
}
