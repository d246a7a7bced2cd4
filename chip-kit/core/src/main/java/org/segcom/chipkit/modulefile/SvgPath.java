package org.segcom.chipkit.modulefile;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Outline;
import org.segcom.api.panel.Outline.Point;

/**
 * Reads the data of an SVG path (SVG 1.1, section 8.3) into polygons. Every chip's bundle depends on this one, so it
 * takes no SVG library, and nothing from {@code java.desktop}.
 */
final class SvgPath {
    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d*\\.\\d++|\\d++)(?:[eE][-+]?\\d++)?");
    private static final String COMMANDS = "MLHVCSQTAZ";
    private static final Point ORIGIN = new Point(0, 0);

    /** For a Bézier curve, or a quarter of an ellipse. Corners then do not show in a picture of the whole glass. */
    private static final int PIECES = 16;

    private final KeyValueLine line;
    private final String data;
    private final Matcher number;
    private final List<List<Point>> polygons = new ArrayList<>();
    private int position;
    private Point start = ORIGIN;
    private Point pen = ORIGIN;
    private Point lastControl = ORIGIN;
    private char previous;

    private SvgPath(KeyValueLine line, String data) {
        this.line = line;
        this.data = data;
        number = NUMBER.matcher(data);
    }

    /** Reads a path, and blames a line for any fault in it. */
    static Outline read(KeyValueLine line, String data, boolean evenOdd) {
        SvgPath path = new SvgPath(line, data);
        path.commands();
        return new Outline(data, path.polygons, evenOdd);
    }

    private void commands() {
        if (!data.regionMatches(true, 0, "M", 0, 1)) {
            throw expected("M or m");
        }
        while (position < data.length()) {
            char letter = data.charAt(position);
            char command = Character.toUpperCase(letter);
            if (letter > 'z' || COMMANDS.indexOf(command) < 0) {
                throw expected("one of the commands " + COMMANDS);
            }
            position++;
            skipSpace();
            do {
                draw(command, letter == command ? ORIGIN : pen);
                previous = command;
                if (command == 'M') {
                    // Further pairs are lines.
                    command = 'L';
                    letter = letter == 'M' ? 'L' : 'l';
                }
            } while (command != 'Z' && hasMoreArguments());
        }
    }

    private void draw(char command, Point base) {
        if (previous == 'Z' && command != 'M') {
            moveTo(start);
        }
        switch (command) {
            case 'M' -> moveTo(point(base));
            case 'L' -> lineTo(point(base));
            case 'H' -> lineTo(new Point(base.x() + number(), pen.y()));
            case 'V' -> lineTo(new Point(pen.x(), base.y() + number()));
            case 'C' -> curve(pen, point(base), point(base), point(base));
            case 'S' -> curve(pen, reflectedAfter("CS"), point(base), point(base));
            case 'Q' -> curve(pen, point(base), point(base));
            case 'T' -> curve(pen, reflectedAfter("QT"), point(base));
            case 'A' -> arc(number(), number(), Math.toRadians(number()), flag(), flag(), point(base));
            default -> pen = start;
        }
    }

    private void moveTo(Point point) {
        polygons.add(new ArrayList<>());
        start = point;
        lineTo(point);
    }

    private void lineTo(Point point) {
        // Written so that it also refuses what is not a number.
        if (!(Math.max(Math.abs(point.x()), Math.abs(point.y())) <= ArtworkLine.MAX_LENGTH)) {
            throw line.error("the outline goes beyond the limit of " + ArtworkLine.MAX_LENGTH + " from 0,0");
        }
        polygons.get(polygons.size() - 1).add(point);
        pen = point;
    }

    private Point reflectedAfter(String commands) {
        return commands.indexOf(previous) < 0 ? pen : between(lastControl, pen, 2);
    }

    /** De Casteljau's construction, for a curve of any degree. */
    private void curve(Point... controls) {
        for (int piece = 1; piece <= PIECES; piece++) {
            Point[] points = controls.clone();
            for (int left = points.length - 1; left > 0; left--) {
                for (int index = 0; index < left; index++) {
                    points[index] = between(points[index], points[index + 1], (double) piece / PIECES);
                }
            }
            lineTo(points[0]);
        }
        lastControl = controls[controls.length - 2];
    }

    /** Works where the ellipse is a unit circle. Radii that are too small grow until they span the ends (F.6.6). */
    private void arc(double radiusX, double radiusY, double turn, boolean large, boolean clockwise, Point end) {
        double rx = Math.abs(radiusX);
        double ry = Math.abs(radiusY);
        Point from = pen;
        Point chord = turned(end.x() - from.x(), end.y() - from.y(), -turn);
        double halfChord = Math.hypot(chord.x() / rx, chord.y() / ry) / 2;
        if (rx > 0 && ry > 0 && halfChord > 0) {
            double growth = Math.max(1, halfChord);
            double shortWay = 2 * Math.asin(halfChord / growth);
            double sweep = (large ? 2 * Math.PI - shortWay : shortWay) * (clockwise ? 1 : -1);
            // The radius to the middle of the arc is square to the chord.
            double first = Math.atan2(chord.y() / ry, chord.x() / rx) - Math.copySign(Math.PI / 2, sweep) - sweep / 2;
            int pieces = (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2) * PIECES);
            for (int piece = 1; piece < pieces; piece++) {
                double angle = first + sweep * piece / pieces;
                Point offset = turned(
                        growth * rx * (Math.cos(angle) - Math.cos(first)),
                        growth * ry * (Math.sin(angle) - Math.sin(first)),
                        turn);
                lineTo(new Point(from.x() + offset.x(), from.y() + offset.y()));
            }
        }
        lineTo(end);
    }

    private static Point turned(double x, double y, double angle) {
        return new Point(x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
    }

    private static Point between(Point from, Point to, double share) {
        return new Point(from.x() * (1 - share) + to.x() * share, from.y() * (1 - share) + to.y() * share);
    }

    private Point point(Point base) {
        return new Point(base.x() + number(), base.y() + number());
    }

    private double number() {
        skipComma();
        if (!number.region(position, data.length()).lookingAt()) {
            throw expected("a number");
        }
        position = number.end();
        skipSpace();
        return Double.parseDouble(number.group());
    }

    /** A flag is one character, and needs nothing to part it from the next number. */
    private boolean flag() {
        skipComma();
        boolean set = data.startsWith("1", position);
        if (!set && !data.startsWith("0", position)) {
            throw expected("an arc's flag, 0 or 1,");
        }
        position++;
        skipSpace();
        return set;
    }

    private boolean hasMoreArguments() {
        return position < data.length() && !Character.isLetter(data.charAt(position));
    }

    /** A comma stands only between arguments. A browser would stop drawing at any other. */
    private void skipComma() {
        if (data.startsWith(",", position)
                && !Character.isLetter(data.charAt(position - (data.charAt(position - 1) == ' ' ? 2 : 1)))) {
            position++;
            skipSpace();
        }
    }

    private void skipSpace() {
        while (data.startsWith(" ", position)) {
            position++;
        }
    }

    private RuntimeException expected(String what) {
        return line.error("the path needs " + what
                + (position == data.length()
                        ? " at its end"
                        : " at its character " + (position + 1) + ", not " + SafeText.quote(data.substring(position))));
    }
}
