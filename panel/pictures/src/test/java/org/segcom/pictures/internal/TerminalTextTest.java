package org.segcom.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Screen;

/** Pictures are read back by the names that Unicode gives their characters. */
class TerminalTextTest {
    private static final int ANY = Integer.MAX_VALUE;

    @ParameterizedTest
    @CsvSource({
        "80, 16, 80, 99, 1, 2, ''",
        "84, 48, 86, 26, 1, 2, ''",
        "81, 17, 80, 99, 2, 2, In quadrants;",
        "192, 64, 96, 99, 2, 2, In quadrants;",
        "128, 64, 80, 22, 2, 4, In Braille;",
        "61, 33, 80, 12, 2, 4, In Braille;",
        "192, 65, 80, 99, 2, 4, In 2 bands of Braille;",
        "400, 240, 80, 999, 2, 4, In 3 bands of Braille;"
    })
    void showsEveryDotInTheLargestFormThatFits(
            int width, int height, int columns, int lines, int across, int down, String note) {
        Frame frame = Screens.noise(width, height);
        List<String> drawn = new LcdPictures()
                .toText(Screens.of(frame), columns, lines)
                .lines()
                .toList();

        assertThat(readBack(drawn, width, height, across, down)).isEqualTo(frame);
        assertThat(drawn.stream().filter(line -> line.contains("--out")))
                .hasSize(note.isEmpty() ? 0 : 1)
                .allMatch(line -> line.startsWith(note) && line.endsWith("exact picture."));
    }

    @Test
    void drawsAsToAFileWhereThereIsRoom() {
        Frame frame = Screens.noise(192, 64);
        assertThat(new LcdPictures().toText(Screens.of(frame), 194, ANY)).isEqualTo(TerminalText.draw(frame));
    }

    @ParameterizedTest
    @CsvSource({"192, 64", "400, 240", "80, 16", "1, 1024"})
    void fitsAnyWindowAndSaysWhenDotsAreLost(int width, int height) {
        Screen screen = Screens.of(Screens.noise(width, height));
        for (int columns : List.of(20, 41, 79, 80, 132)) {
            for (int lines : List.of(6, 11, 22, 50)) {
                String drawn = new LcdPictures().toText(screen, columns, lines);

                assertThat(drawn.lines()).hasSizeLessThanOrEqualTo(lines).allMatch(line -> line.length() <= columns);
                if (width * height > 2 * columns * 4 * lines) {
                    assertThat(drawn).containsPattern("Scaled to|No room");
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void scalingKeepsAThinLineOnEitherBackground(boolean inverse) {
        for (int column = 0; column < 24; column++) {
            BitSet dark = new BitSet();
            for (int dot = 0; dot < 24 * 12; dot++) {
                dark.set(dot, (dot % 24 == column) != inverse);
            }
            Frame small = FrameScaler.shrink(new Frame(24, 12, dark), 10, 5);

            assertThat(small.darkDots()).isEqualTo(inverse ? 45 : 5);
        }
    }

    @Test
    void breaksRowsOfTextWithoutLosingAny() {
        Frame frame = Screens.frame("#");
        Screen screen = new Screen(Glass.of(1, 1), Mirror.NONE, frame, frame, 0, 0.5, List.of("12.5 V 千円千円"));

        assertThat(new LcdPictures().toText(screen, 8, ANY)).endsWith("|12.5 V \n千円千円\n|\n");
    }

    private static Frame readBack(List<String> drawn, int width, int height, int across, int down) {
        int lines = (height + down - 1) / down;
        List<String> joined = new ArrayList<>();
        for (int line = 0; line < lines; line++) {
            StringBuilder row = new StringBuilder();
            for (int top = 0; top < drawn.size() && drawn.get(top).contains("─"); top += lines + 2) {
                row.append(drawn.get(top + 1 + line).replace("│", ""));
            }
            joined.add(row.toString());
        }
        BitSet dark = new BitSet();
        for (int dot = 0; dot < width * height; dot++) {
            int x = dot % width;
            int y = dot / width;
            dark.set(dot, isDark(joined.get(y / down).charAt(x / across), x % across, y % down));
        }
        return new Frame(width, height, dark);
    }

    private static boolean isDark(char shown, int x, int y) {
        String name = Character.getName(shown);
        if (name.startsWith("BRAILLE")) {
            return name.indexOf(List.of("1237", "4568").get(x).charAt(y)) >= 0;
        }
        String row = y == 0 ? "UPPER" : "LOWER";
        String side = x == 0 ? "LEFT" : "RIGHT";
        return name.contains(row + " " + side)
                || List.of("FULL BLOCK", row + " HALF BLOCK", side + " HALF BLOCK")
                        .contains(name);
    }
}
