package org.segcom.pictures.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.segcom.api.panel.Digit;
import org.segcom.api.panel.Digit.Segment;
import org.segcom.api.panel.Dot;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Screen;
import org.segcom.api.panel.Shape;

/**
 * The place on a glass of one character, one digit, or one point beside a digit.
 *
 * @param text what it shows
 * @param dots its dots, numbered row by row as the picture shows them
 * @param point for a point, its character, which is in the text only while it is on; otherwise empty
 */
record TextCell(String text, BitSet dots, String point) {
    /** Returns the cells of each row of {@link Screen#characters}. A row that the glass gives no place has none. */
    static List<List<TextCell>> rowsOf(Screen screen) {
        List<String> characters = CharacterFile.rowsOf(screen);
        List<List<Digit>> lines = screen.glass().artwork().lines();
        List<List<TextCell>> rows = new ArrayList<>();
        for (int row = 0; row < characters.size() - lines.size(); row++) {
            rows.add(ofCharacters(screen, row));
        }
        lines.forEach(line -> rows.add(ofDigits(screen, line)));
        return rows;
    }

    /** Returns the start of a text that stands for this cell. */
    String partOf(String row) {
        if (!point.isEmpty()) {
            return row.startsWith(point) ? point : "";
        }
        return row.isEmpty() ? " " : Character.toString(row.codePointAt(0));
    }

    private static List<TextCell> ofCharacters(Screen screen, int row) {
        Glass glass = screen.glass();
        if (glass.cellWidth() == 0 || glass.cellHeight() == 0) {
            return List.of();
        }
        int top = (glass.iconsOnTop() ? 1 : 0) + row * glass.cellHeight();
        List<TextCell> cells = new ArrayList<>();
        for (int character : screen.characters().get(row).codePoints().toArray()) {
            int left = cells.size() * glass.cellWidth();
            BitSet dots = new BitSet();
            for (int y = top; y < Math.min(top + glass.cellHeight(), glass.height()); y++) {
                for (int x = left; x < Math.min(left + glass.cellWidth(), glass.width()); x++) {
                    dots.set(number(screen, new Dot(x, y)));
                }
            }
            cells.add(new TextCell(Character.toString(character), dots, ""));
        }
        return cells;
    }

    private static List<TextCell> ofDigits(Screen screen, List<Digit> line) {
        List<TextCell> cells = new ArrayList<>();
        Digit before = line.get(0);
        for (Digit digit : line) {
            if (digit.standsApartFrom(before)) {
                cells.add(new TextCell(" ", new BitSet(), ""));
            }
            List<Shape> bars = new ArrayList<>(digit.segments().values());
            List.of(Segment.DP_LEFT, Segment.DP, Segment.COLON)
                    .forEach(point -> bars.remove(digit.segments().get(point)));
            addPoint(cells, screen, digit, Segment.DP_LEFT);
            cells.add(new TextCell(
                    digit.text(shape -> bars.contains(shape) && screen.isOn(shape)), dots(screen, bars), ""));
            addPoint(cells, screen, digit, Segment.DP);
            addPoint(cells, screen, digit, Segment.COLON);
            before = digit;
        }
        return cells;
    }

    private static void addPoint(List<TextCell> cells, Screen screen, Digit digit, Segment segment) {
        Shape shape = digit.segments().get(segment);
        if (shape != null) {
            String point = segment == Segment.COLON ? ":" : ".";
            cells.add(new TextCell(screen.isOn(shape) ? point : "", dots(screen, List.of(shape)), point));
        }
    }

    private static BitSet dots(Screen screen, List<Shape> shapes) {
        BitSet dots = new BitSet();
        shapes.forEach(shape -> dots.set(number(screen, shape.dot())));
        return dots;
    }

    private static int number(Screen screen, Dot unmirrored) {
        Dot dot = unmirrored.mirrored(screen.glass(), screen.mirror());
        return dot.y() * screen.glass().width() + dot.x();
    }
}
