package org.segcom.pictures.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;

/** Looks for a simple change that makes an expected picture into the screen, where a list of dots would say nothing. */
final class Likeness {
    /** The largest offset of a common glass in its chip's RAM: 240 lines in 320. */
    private static final int MAX_SHIFT = 80;

    private static final int PROBES = 32;

    /** A regular pattern passes the probes at thousands of shifts. */
    private static final int MAX_FULL_CHECKS = 64;

    private record Precision(String words, int bits) {}

    private record Recolouring(String words, IntUnaryOperator colour) {}

    /** Takes a dot of the picture to the screen: exchanges x and y, then mirrors, then shifts. */
    private record Placement(String words, boolean exchanges, boolean flipsX, boolean flipsY, int right, int down) {
        Placement(String words, boolean exchanges, boolean flipsX, boolean flipsY) {
            this(words, exchanges, flipsX, flipsY, 0, 0);
        }

        String describe() {
            return join(" ", words, join(" and ", way(right, "left", "right"), way(down, "up", "down")));
        }

        private static String way(int distance, String back, String forward) {
            return distance == 0 ? "" : Math.abs(distance) + " " + (distance < 0 ? back : forward);
        }
    }

    private static final List<Precision> PRECISIONS = List.of(
            new Precision("", PixelFormat.FULL),
            new Precision("once both are cut to RGB666", 0xFCFCFC),
            new Precision("once both are cut to RGB565", 0xF8FCF8),
            new Precision("once both are cut to 16 levels", 0xF0F0F0));

    private static final List<Recolouring> RECOLOURINGS = List.of(
            new Recolouring("", rgb -> rgb),
            new Recolouring("with red and blue exchanged", PixelFormat::exchangeRedAndBlue),
            new Recolouring("as a negative", rgb -> ~rgb),
            new Recolouring("as a negative with red and blue exchanged", rgb -> ~PixelFormat.exchangeRedAndBlue(rgb)),
            new Recolouring("with the two bytes of each RGB565 dot exchanged", Likeness::exchangeBytes));

    private static final List<Placement> ORIENTATIONS = List.of(
            new Placement("", false, false, false),
            new Placement("mirrored in x", false, true, false),
            new Placement("mirrored in y", false, false, true),
            new Placement("turned by 180 degrees", false, true, true),
            new Placement("turned a quarter clockwise", true, true, false),
            new Placement("turned a quarter anticlockwise", true, false, true),
            new Placement("mirrored in its falling diagonal", true, false, false),
            new Placement("mirrored in its rising diagonal", true, true, true));

    private final Frame expected;
    private final Frame actual;
    private final Bounds.Filter ignored;
    private final boolean oneSize;

    /** Dots of the picture on both sides of some edges, at which a wrong guess fails at once. */
    private final int[] probes;

    private int fullChecks;

    private Likeness(Frame expected, Frame actual, Bounds.Filter ignored) {
        this.expected = expected;
        this.actual = actual;
        this.ignored = ignored;
        oneSize = FrameComparison.haveOneSize(expected, actual);
        int dots = expected.width() * expected.height();
        probes = IntStream.of(1, expected.width())
                .flatMap(step -> {
                    int[] edges = IntStream.range(0, dots - step)
                            .filter(dot -> colour(dot) != colour(dot + step))
                            .toArray();
                    int count = Math.min(PROBES, edges.length);
                    return IntStream.range(0, count)
                            .map(probe -> edges[probe * edges.length / count])
                            .flatMap(dot -> IntStream.of(dot, dot + step));
                })
                .toArray();
    }

    /** Returns a clause to follow the description of two frames that differ, or an empty text. */
    static String describe(Frame expected, Frame actual, Bounds.Filter ignored) {
        if (actual.darkDots() == 0) {
            return "; the screen is black";
        }
        return new Likeness(expected, actual, ignored)
                .search()
                .map(words -> "; the screen is the expected picture " + words)
                .orElse("");
    }

    private Optional<String> search() {
        for (Placement placement : placements()) {
            for (Precision precision : PRECISIONS) {
                for (Recolouring recolouring : RECOLOURINGS) {
                    if (fits(placement, recolouring, precision)) {
                        return Optional.of(join(", ", placement.describe(), recolouring.words, precision.words));
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Returns those that suit the two sizes, the simplest first. */
    private List<Placement> placements() {
        boolean turnedSize = expected.width() == actual.height() && expected.height() == actual.width();
        List<Placement> placements = new ArrayList<>(ORIENTATIONS);
        placements.removeIf(placement -> !(placement.exchanges ? turnedSize : oneSize));
        int mostDown = Math.min(MAX_SHIFT, actual.height() - 1);
        int mostRight = Math.min(MAX_SHIFT, actual.width() - 1);
        for (int down = -mostDown; oneSize && probes.length > 0 && down <= mostDown; down++) {
            for (int right = -mostRight; right <= mostRight; right++) {
                if (right != 0 || down != 0) {
                    placements.add(new Placement("shifted", false, false, false, right, down));
                }
            }
        }
        placements.sort(Comparator.comparingInt(placement -> Math.abs(placement.right) + Math.abs(placement.down)));
        return placements;
    }

    /** Most of the picture's detail must stay on the glass, and the change must account for some dot that differs. */
    private boolean fits(Placement placement, Recolouring recolouring, Precision precision) {
        int seen = 0;
        for (int probe : probes) {
            int target = target(probe, placement);
            if (target >= 0 && !agree(probe, target, recolouring, precision)) {
                return false;
            }
            seen += target >= 0 ? 1 : 0;
        }
        if (2 * seen < probes.length || fullChecks++ >= MAX_FULL_CHECKS) {
            return false;
        }
        boolean explains = !oneSize;
        for (int dot = 0; dot < expected.width() * expected.height(); dot++) {
            int target = target(dot, placement);
            if (target >= 0 && !agree(dot, target, recolouring, precision)) {
                return false;
            }
            explains = explains || (target >= 0 && colour(target) != shown(target));
        }
        return explains;
    }

    /** Returns the dot of the screen on which one of the picture falls; -1 if there is none, or either is ignored. */
    private int target(int dot, Placement placement) {
        int fromX = dot % expected.width();
        int fromY = dot / expected.width();
        int x = placement.exchanges ? fromY : fromX;
        int y = placement.exchanges ? fromX : fromY;
        x = (placement.flipsX ? actual.width() - 1 - x : x) + placement.right;
        y = (placement.flipsY ? actual.height() - 1 - y : y) + placement.down;
        boolean onGlass = x >= 0 && y >= 0 && x < actual.width() && y < actual.height();
        return !onGlass || ignored.accepts(x, y) || (oneSize && ignored.accepts(fromX, fromY))
                ? -1
                : y * actual.width() + x;
    }

    private boolean agree(int dot, int target, Recolouring recolouring, Precision precision) {
        return ((recolouring.colour.applyAsInt(colour(dot)) ^ shown(target)) & precision.bits) == 0;
    }

    private int colour(int dot) {
        return expected.levels(dot % expected.width(), dot / expected.width());
    }

    private int shown(int dot) {
        return actual.levels(dot % actual.width(), dot / actual.width());
    }

    private static int exchangeBytes(int rgb) {
        int word = Character.reverseBytes((char) ((rgb >> 8 & 0xF800) | (rgb >> 5 & 0x07E0) | (rgb >> 3 & 0x1F)));
        return PixelFormat.widen(word >> 11, 5) << 16
                | PixelFormat.widen(word >> 5 & 0x3F, 6) << 8
                | PixelFormat.widen(word & 0x1F, 5);
    }

    private static String join(String separator, String... parts) {
        return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(separator));
    }
}
