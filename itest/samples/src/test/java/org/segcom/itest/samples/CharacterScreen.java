package org.segcom.itest.samples;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a device with a character display means to show.
 *
 * @param rom the glyphs of the chip's ROM
 * @param custom the custom characters, from code 0 on
 * @param lines the character codes of each line
 */
record CharacterScreen(GlyphSheet rom, List<Bitmap> custom, List<String> lines) {
    static CharacterScreen phone() {
        return new CharacterScreen(
                GlyphSheet.S4562,
                icons("aerial", "signal", "charge", "lock"),
                List.of("\0\1  14:32 \3\2", " Calling... ", "Front office", "Menu     End"));
    }

    /** Returns the phone's row of 60 icons. */
    static Bitmap phoneIcons() {
        Bitmap icons = new Bitmap(60, 1);
        icons.fill(0, 0, 3, 1);
        icons.fill(26, 0, 3, 1);
        icons.fill(55, 0, 5, 1);
        return icons;
    }

    static CharacterScreen coffee() {
        return new CharacterScreen(
                GlyphSheet.S4562,
                icons("cup", "block", "part-block", "dots"),
                List.of("\0 Double espresso    93C", "\1".repeat(11) + "\2" + "\3".repeat(6) + " 38 ml"));
    }

    /** In ROM A00, the code of ß is a degree sign and that of ~ is an arrow. */
    static CharacterScreen greenhouse() {
        return new CharacterScreen(
                GlyphSheet.HD44780,
                icons("drop", "bar-full", "bar-empty"),
                List.of(
                        "Greenhouse     06:45",
                        "Air  21.5ßC   \0 68 %",
                        "Tank " + "\1".repeat(6) + "\2".repeat(4) + " 60 %",
                        "~ Water in 12 min   "));
    }

    private static List<Bitmap> icons(String... names) {
        return Stream.of(names).map(GlyphSheet.ICONS::get).toList();
    }

    int[] codes(int line) {
        return lines.get(line).chars().toArray();
    }

    /** Returns the CGRAM bytes of each custom character, top row first. */
    List<int[]> cgram() {
        return custom.stream()
                .map(glyph ->
                        IntStream.range(0, 8).map(y -> glyph.fiveDots(0, y)).toArray())
                .toList();
    }

    /** Draws the text in cells of 5 x 8 dots, with no gaps, above the given row of icons. */
    Bitmap picture(Bitmap icons) {
        Bitmap picture = new Bitmap(5 * lines.get(0).length(), 8 * lines.size() + icons.height);
        for (int line = 0; line < lines.size(); line++) {
            int[] codes = codes(line);
            for (int column = 0; column < codes.length; column++) {
                int code = codes[column];
                picture.draw(5 * column, 8 * line, code < custom.size() ? custom.get(code) : rom.character(code));
            }
        }
        picture.draw(0, 8 * lines.size(), icons);
        return picture;
    }

    Bitmap picture() {
        return picture(new Bitmap(0, 0));
    }
}
