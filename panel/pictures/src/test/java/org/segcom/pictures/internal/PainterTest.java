package org.segcom.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.InputException;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Painting;
import org.segcom.api.picture.Pictures;

class PainterTest {
    private static final int PITCH = 8;
    /** The bezel and the clear glass around the dots, in pitches. */
    private static final int BORDER = 8;

    private final Pictures pictures = new LcdPictures();

    @ParameterizedTest
    @CsvSource({"NONE, ##.##.#, ##.##..#", "X, #.##.##, ##.##..#", "Y, ##.##.#, #..##.##"})
    void gapsPartTheCharactersAndTheIconRowAndTurnWithTheGlass(Mirror mirror, String across, String down) {
        Frame dark = Screens.frame("#####/".repeat(5));
        Glass glass = Glass.of(5, 5).withCells(2, 2).withIconRow();
        Painting painting = pictures.paint(new Screen(glass, mirror, dark, dark, 0, 0.5, List.of()), dark, PITCH);

        StringBuilder seenAcross = new StringBuilder();
        for (int x = 0; x < painting.width() / PITCH - 2 * BORDER; x++) {
            seenAcross.append(green(painting, x, 0) < 80 ? '#' : '.');
        }
        StringBuilder seenDown = new StringBuilder();
        for (int y = 0; y < painting.height() / PITCH - 2 * BORDER; y++) {
            seenDown.append(green(painting, 0, y) < 80 ? '#' : '.');
        }
        assertThat(seenAcross + " " + seenDown).isEqualTo(across + " " + down);
    }

    @ParameterizedTest
    @CsvSource({"NONE, #..##.##", "Y, ##.##..#"})
    void iconsOnTopStandApartThere(Mirror mirror, String down) {
        Frame dark = Screens.frame("#/".repeat(5));
        Glass glass = Glass.of(1, 5).withCells(1, 2).withIconsOnTop();
        Painting painting = pictures.paint(new Screen(glass, mirror, dark, dark, 0, 0.5, List.of()), dark, PITCH);

        assertThat(IntStream.range(0, down.length()).mapToObj(y -> green(painting, 0, y) < 80 ? "#" : "."))
                .containsExactly(down.split(""));
    }

    @ParameterizedTest
    @CsvSource({"0, 185, 205, 185, 205", "0.25, 100, 140, 180, 200", "0.5, 40, 60, 175, 195", "1, 40, 60, 40, 60"})
    void contrastRunsFromInvisibleToAllDark(double contrast, int darkFrom, int darkTo, int clearFrom, int clearTo) {
        Frame frame = Screens.frame(".#");
        Painting painting = pictures.paint(Screens.of(frame, contrast), frame, PITCH);

        assertThat(green(painting, 1, 0)).isBetween(darkFrom, darkTo);
        assertThat(green(painting, 0, 0)).isBetween(clearFrom, clearTo);
    }

    @Test
    void lightInkIsLighterThanItsGlass() {
        Frame frame = Screens.frame(".#");
        Glass blue = Glass.of(2, 1).withColours(0x2040D0, 0xF0F0FF);
        Painting painting =
                pictures.paint(new Screen(blue, Mirror.NONE, frame, frame, 0, 0.5, List.of()), frame, PITCH);

        assertThat(green(painting, 0, 0)).isLessThan(0x70);
        assertThat(green(painting, 1, 0)).isGreaterThan(0xE0);
    }

    @Test
    void picturesKeepWithinTheirLimits() {
        PictureGeometry largest =
                PictureGeometry.atMost(Glass.of(1024, 1024).withCells(1, 1), Mirror.NONE, Integer.MAX_VALUE);
        assertThat(largest.width() * largest.height()).isLessThanOrEqualTo(12_000_000);

        Frame wide = Screens.noise(1025, 1);
        assertThatThrownBy(() -> Screens.png(Screens.of(wide)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1024");
    }

    private static int green(Painting painting, int x, int y) {
        return painting.rgb((BORDER + x) * PITCH + PITCH / 2, (BORDER + y) * PITCH + PITCH / 2) >> 8 & 0xFF;
    }
}
