package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;

/** The rows of text that a glass should show. */
record TextPicture(List<String> rows) implements ExpectedPicture {
    TextPicture {
        rows = List.copyOf(rows);
    }

    @Override
    public Optional<Mismatch> compare(Screen screen, Mask mask) {
        Frame actual = FrameComparison.monochrome(screen.frame());
        BitSet masked = FrameComparison.bits(mask.dots(screen));
        List<List<TextCell>> cells = TextCell.rowsOf(screen);
        if (!masked.isEmpty()) {
            requireTextToCompare(cells, masked);
        }
        BitSet on = FrameComparison.bits(actual);
        BitSet ignored = new BitSet();
        BitSet wrong = new BitSet();
        List<String> wanted = new ArrayList<>(rows);
        for (int row = 0; row < cells.size(); row++) {
            if (row == wanted.size()) {
                wanted.add("");
            }
            String rest = CharacterFile.comparable(wanted.get(row));
            StringBuilder unmasked = new StringBuilder();
            for (TextCell cell : cells.get(row)) {
                String part = cell.partOf(rest);
                rest = rest.substring(Math.min(part.length(), rest.length()));
                if (cell.dots().intersects(masked)) {
                    ignored.or(cell.dots());
                    unmasked.append(cell.text());
                    continue;
                }
                unmasked.append(part);
                if (!CharacterFile.comparable(part).equals(CharacterFile.comparable(cell.text()))) {
                    // Its glyph is marked as extra, or where it has none, the whole cell as missing.
                    BitSet glyph = (BitSet) cell.dots().clone();
                    glyph.and(on);
                    wrong.or(glyph.isEmpty() ? cell.dots() : glyph);
                }
            }
            wanted.set(row, unmasked + rest);
        }
        Frame expected = actual.difference(new Frame(actual.width(), actual.height(), wrong));
        return CharacterFile.compare(wanted, screen)
                .map(words -> new Mismatch(words, expected, new Frame(actual.width(), actual.height(), ignored)));
    }

    @Override
    public void writeInSameFormat(Screen screen, OutputStream out) throws IOException {
        CharacterFile.write(screen, out);
    }

    private static void requireTextToCompare(List<List<TextCell>> cells, BitSet masked) {
        if (cells.stream().anyMatch(List::isEmpty)) {
            throw new InputException("the characters of this module have no fixed places on its glass, so none can be"
                    + " ignored; compare with a .png or a .pbm");
        }
        if (cells.stream()
                .flatMap(List::stream)
                .allMatch(cell -> cell.dots().isEmpty() || cell.dots().intersects(masked))) {
            throw new InputException("every character is ignored, so nothing would be compared");
        }
    }
}
