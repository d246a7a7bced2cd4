package org.segcom.chipkit.modulefile;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.segcom.api.SafeText;
import org.segcom.api.panel.Artwork;
import org.segcom.api.panel.Box;
import org.segcom.api.panel.Digit;
import org.segcom.api.panel.Digit.Segment;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.LcdModule.Area;
import org.segcom.api.panel.Outline;
import org.segcom.api.panel.Shape;

/**
 * Reads {@code digit} and {@code shape} lines, and gives each shape a dot. A digit takes a column, so that a rectangle
 * can mask it, and then each other shape takes one. Below a dot matrix, the columns wrap at its width.
 */
final class ArtworkReader {
    private static final int MAX_SHAPES = Glass.MAX_SIZE - DigitLine.MAX_DIGITS;
    private static final int MAX_CORNERS = 100_000;

    private final Glass matrix;
    private final List<Area> matrixAreas;
    private final int chips;
    private final List<Digit> digits = new ArrayList<>();
    private final List<Shape> shapes = new ArrayList<>();
    private final List<Area> areas = new ArrayList<>();
    private final Map<String, Integer> lineOfName = new HashMap<>();
    private final Map<Electrode, String> users = new HashMap<>();
    private final int columnHeight;
    private int rows;
    private int corners;

    ArtworkReader(ModuleFileLines fileLines, Glass matrix, List<Area> matrixAreas, int chips) {
        this.matrix = matrix;
        this.matrixAreas = matrixAreas;
        this.chips = chips;
        List<KeyValueLine> lines = fileLines.all(ModuleKey.DIGIT);
        List<DigitLine> read = new ArrayList<>();
        int count = 0;
        for (KeyValueLine line : lines) {
            DigitLine row = new DigitLine(line, read.isEmpty() ? null : read.get(read.size() - 1), chips);
            read.add(row);
            count += row.count();
            checkLimit(line, count, DigitLine.MAX_DIGITS, "digits");
        }
        columnHeight = read.stream().mapToInt(row -> row.wiring(0).size()).max().orElse(1);
        for (int row = 0; row < read.size(); row++) {
            for (int index = 0; index < read.get(row).count(); index++) {
                addDigit(lines.get(row), read.get(row), index);
            }
        }
        fileLines.all(ModuleKey.SHAPE).forEach(this::addShape);
    }

    Glass glass() {
        return new Glass(
                matrix.height() == 0 ? columns() : matrix.width(),
                matrix.height() + rows,
                matrix.cellWidth(),
                matrix.cellHeight(),
                matrix.iconRow(),
                matrix.background(),
                matrix.ink(),
                matrix.emissive(),
                matrix.iconsOnTop(),
                new Artwork(digits, shapes, rows),
                matrix.bgr(),
                matrix.inverted(),
                matrix.leds());
    }

    /** Returns an area for the dot of each shape. */
    List<Area> areas() {
        return areas;
    }

    private void addDigit(KeyValueLine line, DigitLine row, int index) {
        String name = claimName(line, row.name(index));
        Box box = row.box(index);
        Map<Segment, Electrode> wiring = row.wiring(index);
        wiring.values().stream().distinct().forEach(electrode -> claim(line, electrode, name));
        DigitOutlines outlines = new DigitOutlines(box, row.slant(), wiring.keySet());
        Map<Segment, Shape> segments = new EnumMap<>(Segment.class);
        wiring.forEach((segment, electrode) -> segments.put(
                segment,
                shape(
                        line,
                        name + "." + segment.label(),
                        segments.size(),
                        electrode,
                        SvgPath.read(line, outlines.path(segment), false))));
        digits.add(new Digit(name, box, row.slant(), segments, row.hasTails()));
    }

    private void addShape(KeyValueLine line) {
        checkLimit(line, shapes.size() + 1, MAX_SHAPES, "shapes");
        // A path may be pasted with the quotes of its attribute.
        Matcher parts = line.matching("([^,]*?) ?, ?([^,]*?) ?, ?(evenodd ?, ?)?path\\b ?(\"?) ?(.*?)\\4");
        String name = claimName(line, ArtworkLine.name(line, parts.group(1)));
        Electrode electrode = ArtworkLine.wiring(line, parts.group(2), chips, 1).get(0);
        claim(line, electrode, name);
        Outline outline = SvgPath.read(line, parts.group(5).strip(), parts.group(3) != null);
        if (outline.polygons().stream().noneMatch(ArtworkReader::enclosesAnything)) {
            throw line.error("the path encloses nothing; a shape is filled, so turn a stroke into its outline");
        }
        shapes.add(shape(line, name, 0, electrode, outline));
    }

    /** Tells whether any corner is off the straight line from the first to the one before it. */
    private static boolean enclosesAnything(List<Outline.Point> polygon) {
        Outline.Point first = polygon.get(0);
        for (int corner = 2; corner < polygon.size(); corner++) {
            Outline.Point one = polygon.get(corner - 1);
            Outline.Point next = polygon.get(corner);
            double twiceArea =
                    (one.x() - first.x()) * (next.y() - first.y()) - (one.y() - first.y()) * (next.x() - first.x());
            if (Math.abs(twiceArea) > 1e-9) {
                return true;
            }
        }
        return false;
    }

    /** Puts a shape in a row of the next column. */
    private Shape shape(KeyValueLine line, String name, int row, Electrode electrode, Outline outline) {
        corners += outline.polygons().stream().mapToInt(List::size).sum();
        checkLimit(line, corners, MAX_CORNERS, "corners in its outlines, at 16 for a curve");
        int width = matrix.height() == 0 ? Glass.MAX_SIZE : matrix.width();
        Dot dot = new Dot(columns() % width, matrix.height() + columns() / width * columnHeight + row);
        checkLimit(line, dot.y() + 1, Glass.MAX_SIZE, "rows, with those that its digits and shapes take");
        Box bounds = outline.bounds();
        double reach = Math.max(Math.max(-bounds.left(), -bounds.top()), Math.max(bounds.right(), bounds.bottom()));
        if (matrix.height() > 0 && reach > Glass.MAX_SIZE) {
            throw line.error("beside a dot matrix lengths are in dots, and " + SafeText.quote(name)
                    + " goes beyond the limit of " + Glass.MAX_SIZE + " from 0,0");
        }
        rows = Math.max(rows, dot.y() + 1 - matrix.height());
        areas.add(electrode.bondedTo(dot));
        return new Shape(name, dot, outline);
    }

    private int columns() {
        return digits.size() + shapes.size();
    }

    private String claimName(KeyValueLine line, String name) {
        Integer earlier = lineOfName.putIfAbsent(name, line.line());
        if (earlier != null) {
            throw line.error("the name " + SafeText.quote(name) + " is also used on line " + earlier);
        }
        return name;
    }

    /** Two shapes on the same lines are nearly always a typing mistake. */
    private void claim(KeyValueLine line, Electrode electrode, String name) {
        String user = matrixAreas.stream().anyMatch(electrode::isIn)
                ? "a dot of the matrix"
                : users.putIfAbsent(electrode, SafeText.quote(name) + " on line " + line.line());
        if (user != null) {
            throw line.error(SafeText.quote(name) + " is wired to " + electrode + ", and so is " + user);
        }
    }

    private static void checkLimit(KeyValueLine line, int count, int limit, String things) {
        if (count > limit) {
            throw line.error("the glass has more than the limit of " + limit + " " + things);
        }
    }
}
