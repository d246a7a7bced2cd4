package org.segcom.pictures.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Screen;

/**
 * The place of one character on a glass.
 *
 * @param text what it shows
 * @param dots its dots, numbered row by row as the picture shows them
 */
record TextCell(String text, BitSet dots) {
    /** Returns the cells of each row of {@link Screen#characters}; or none, if the glass does not fix their places. */
    static List<List<TextCell>> rowsOf(Screen screen) {
        List<String> characters = CharacterFile.rowsOf(screen);
        Glass glass = screen.glass();
        if (glass.cellWidth() == 0 || glass.cellHeight() == 0) {
            return List.of();
        }
        List<List<TextCell>> rows = new ArrayList<>();
        for (String row : characters) {
            int top = (glass.iconsOnTop() ? 1 : 0) + rows.size() * glass.cellHeight();
            List<TextCell> cells = new ArrayList<>();
            for (int character : row.codePoints().toArray()) {
                int left = cells.size() * glass.cellWidth();
                BitSet dots = new BitSet();
                for (int y = top; y < Math.min(top + glass.cellHeight(), glass.height()); y++) {
                    for (int x = left; x < Math.min(left + glass.cellWidth(), glass.width()); x++) {
                        dots.set(dot(screen, x, y));
                    }
                }
                cells.add(new TextCell(Character.toString(character), dots));
            }
            rows.add(cells);
        }
        return rows;
    }

    /** Returns the start of a text that stands for this cell. */
    String partOf(String row) {
        return row.isEmpty() ? "" : Character.toString(row.codePointAt(0));
    }

    /** Returns the text of this cell when nothing in it is on. */
    String blank() {
        return " ";
    }

    private static int dot(Screen screen, int x, int y) {
        Glass glass = screen.glass();
        return (screen.mirror().flipsY() ? glass.height() - 1 - y : y) * glass.width()
                + (screen.mirror().flipsX() ? glass.width() - 1 - x : x);
    }
}
