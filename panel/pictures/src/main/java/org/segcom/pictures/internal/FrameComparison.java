package org.segcom.pictures.internal;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;

/** Says in words how two frames differ. */
final class FrameComparison {
    private static final int DOTS_TO_NAME = 5;

    private FrameComparison() {}

    static Frame frame(int width, int height, Bounds.Filter dark) {
        return new Frame(width, height, bits(width, height, dark));
    }

    /** Returns the dark dots, row by row from the top left. */
    static BitSet bits(Frame frame) {
        return bits(frame.width(), frame.height(), frame::isDark);
    }

    private static BitSet bits(int width, int height, Bounds.Filter dark) {
        BitSet dots = new BitSet();
        for (int dot = 0; dot < width * height; dot++) {
            dots.set(dot, dark.accepts(dot % width, dot / width));
        }
        return dots;
    }

    /** Returns which dots of a frame are on at all. */
    static Frame monochrome(Frame frame) {
        return frame.format() == PixelFormat.MONO ? frame : frame(frame.width(), frame.height(), frame::isDark);
    }

    static boolean haveOneSize(Frame one, Frame other) {
        return one.width() == other.width() && one.height() == other.height();
    }

    static Optional<String> describe(Frame expected, Frame actual) {
        if (!haveOneSize(expected, actual)) {
            return Optional.of(
                    "the expected picture is " + size(expected) + " dots, but the screen is " + size(actual));
        }
        if (expected.equals(actual)) {
            return Optional.empty();
        }
        Frame difference = expected.difference(actual);
        int count = difference.darkDots();
        int missing = (count + expected.darkDots() - actual.darkDots()) / 2;
        if (count == 1) {
            return Optional.of(
                    "1 dot differs: " + firstDots(difference) + " is " + (missing == 1 ? "missing" : "extra"));
        }
        return Optional.of(count + " dots differ (" + missing + " missing, " + (count - missing) + " extra) "
                + extent(difference) + ": " + firstDots(difference)
                + (count > DOTS_TO_NAME ? " and " + (count - DOTS_TO_NAME) + " more" : "")
                + likeness(expected, actual));
    }

    /** Says where the dark dots of a frame lie. It must have one. */
    static String extent(Frame dots) {
        Bounds bounds = Bounds.around(dots.width(), dots.height(), dots::isDark).orElseThrow();
        return "within x " + span(bounds.left(), bounds.right()) + ", y " + span(bounds.top(), bounds.bottom());
    }

    /** Names the first shapes of segment glass that differ, to follow a description. */
    static String shapes(Frame expected, Screen screen) {
        List<String> names = screen.glass().artwork().allShapes().stream()
                .filter(shape -> expected.isDark(
                                screen.dotOf(shape).x(), screen.dotOf(shape).y())
                        != screen.isOn(shape))
                .map(shape -> shape.name() + (screen.isOn(shape) ? " is on" : " is off"))
                .toList();
        return names.isEmpty()
                ? ""
                : names.stream()
                        .limit(DOTS_TO_NAME)
                        .collect(Collectors.joining(", ", "; ", names.size() > DOTS_TO_NAME ? ", ..." : ""));
    }

    private static String firstDots(Frame difference) {
        int width = difference.width();
        return IntStream.range(0, width * difference.height())
                .filter(dot -> difference.isDark(dot % width, dot / width))
                .limit(DOTS_TO_NAME)
                .mapToObj(dot -> dot % width + "," + dot / width)
                .collect(Collectors.joining(" "));
    }

    /** Names the mistakes that change nearly every dot, where a list of dots would say nothing. */
    private static String likeness(Frame expected, Frame actual) {
        if (actual.darkDots() == 0) {
            return "; the screen is blank";
        }
        if (expected.difference(actual).darkDots() == actual.width() * actual.height()) {
            return "; the screen is the expected picture inverted";
        }
        for (Mirror mirror : List.of(Mirror.X, Mirror.Y, Mirror.XY)) {
            Bounds.Filter differs = (x, y) -> expected.isDark(x, y)
                    != actual.isDark(
                            mirror.flipsX() ? actual.width() - 1 - x : x,
                            mirror.flipsY() ? actual.height() - 1 - y : y);
            if (Bounds.around(actual.width(), actual.height(), differs).isEmpty()) {
                return "; the screen is the expected picture mirrored in "
                        + mirror.name().toLowerCase(Locale.ROOT);
            }
        }
        return "";
    }

    private static String span(int first, int last) {
        return first == last ? Integer.toString(first) : first + "-" + last;
    }

    private static String size(Frame frame) {
        return frame.width() + " x " + frame.height();
    }
}
