package org.segcom.pictures.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.InputException;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;
import org.segcom.api.picture.Pictures;

class ExpectedPictureTest {
    private static final Frame DOTS = Screens.frame("#.");
    private static final Screen LCD = Screens.of(DOTS);
    private static final Screen OLED = new Screen(Glass.of(2, 1).asOled(), Mirror.NONE, DOTS, DOTS, 0, 0.5, List.of());
    private static final String BLACK_THEN_WHITE = "P6\n2 1\n255\n\0\0\0\u00FF\u00FF\u00FF";

    private final Pictures pictures = new LcdPictures();

    @Test
    void aPpmIsBlackOnWhiteForAnLcdAndWhiteOnBlackForAnOled() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pictures.writePpm(LCD, out);
        pictures.writePpm(OLED, out);

        assertThat(out.toString(ISO_8859_1)).isEqualTo(BLACK_THEN_WHITE + "P6\n2 1\n255\n\u00FF\u00FF\u00FF\0\0\0");
        assertThat(read(BLACK_THEN_WHITE).compare(LCD, Mask.NONE)).isEmpty();
        assertThat(words(read(BLACK_THEN_WHITE), OLED, Mask.NONE))
                .get()
                .asString()
                .contains("2 dots differ");
    }

    @ParameterizedTest
    @CsvSource({"P6 2 1 15 abcdef, must be 255", "P6 2 1 2550 abcdef, must be 255", "P6 2 1 255 abcde, 5 follow"})
    void aPpmOfAnotherKindIsRefused(String file, String cause) {
        assertThatThrownBy(() -> read(file)).isInstanceOf(InputException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(
            ints = {
                BufferedImage.TYPE_BYTE_BINARY,
                BufferedImage.TYPE_BYTE_INDEXED,
                BufferedImage.TYPE_BYTE_GRAY,
                BufferedImage.TYPE_USHORT_GRAY,
                BufferedImage.TYPE_INT_RGB,
                BufferedImage.TYPE_INT_ARGB
            })
    void aPlainPngOfAnyKindMatches(int type) throws IOException {
        ExpectedPicture png = read(blackThenWhite(type));

        assertThat(png.compare(LCD, Mask.NONE)).isEmpty();
        assertThat(png.compare(OLED, Mask.NONE)).isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        BufferedImage.TYPE_BYTE_GRAY + ", 0, 254, #FEFEFE",
        BufferedImage.TYPE_USHORT_GRAY + ", 0, 65534, #FEFEFE",
        BufferedImage.TYPE_INT_RGB + ", 2, 254, #FFFFFE",
        BufferedImage.TYPE_INT_ARGB + ", 3, 254, not opaque"
    })
    void nearlyWhiteIsNotWhiteUnlessItIsIgnored(int type, int band, int sample, String colour) throws IOException {
        BufferedImage image = blackThenWhite(type);
        image.getRaster().setSample(1, 0, band, sample);

        assertThat(words(read(image), LCD, Mask.NONE)).get().asString().contains("pixel 1,0 is " + colour);
        assertThat(read(image).compare(LCD, Mask.NONE.and(1, 0, 1, 1))).isEmpty();
    }

    @Test
    void aPlainPngIsReplacedByAPlainOne() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        read(blackThenWhite(BufferedImage.TYPE_INT_RGB)).writeInSameFormat(OLED, out);

        assertThat(Screens.pixels(Screens.decode(out.toByteArray()))).containsExactly(0xFFFFFFFF, 0xFF000000);
    }

    @Test
    void aMaskHidesItsOwnDotsAndNoOthers() {
        ExpectedPicture blank = read("P1 4 3" + " 0".repeat(12));
        Screen full = Screens.of(Screens.frame("####/####/####"));

        Mismatch mismatch =
                blank.compare(full, Mask.NONE.and(1, 0, 2, 2).and(3, 2, 99, 99)).orElseThrow();

        assertThat(mismatch.ignored()).isEqualTo(Screens.frame(".##./.##./...#"));
        assertThat(mismatch.description()).startsWith("7 dots differ");
    }

    @Test
    void theDifferencePictureShowsAMask() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Mismatch mismatch =
                read("P1 2 1 01").compare(LCD, Mask.NONE.and(1, 0, 1, 1)).orElseThrow();

        pictures.writeDifference(mismatch, LCD, out);

        BufferedImage image = Screens.decode(out.toByteArray());
        int rgb = image.getRGB(image.getWidth() / 2 + 6, image.getHeight() / 2);
        assertThat(rgb & 0xFFFFFF).isEqualTo(new Palette(LCD.glass()).rgb(Palette.IGNORED));
    }

    /** The glass has two rows of three characters, each of 5 x 8 dots. */
    @ParameterizedTest
    @CsvSource({
        "NONE, 9, 7, 1, a?c/d, true",
        "NONE, 9, 7, 1, a??/d, false",
        "NONE, 9, 7, 2, a??/d, true",
        "NONE, 9, 8, 1, a?c/d, false",
        "NONE, 10, 0, 1, ab/d, true",
        "NONE, 10, 0, 1, abcx/d, false",
        "NONE, 0, 8, 1, abc, true",
        "NONE, 5, 8, 1, abc/d?, true",
        "XY, 14, 15, 1, ?bc/d, true",
        "XY, 0, 0, 1, ?bc/d, false"
    })
    void aMaskHidesEachCharacterThatItTouches(Mirror mirror, int x, int y, int width, String rows, boolean matches) {
        ExpectedPicture text = pictures.expectCharacters(Arrays.asList(rows.split("/", -1)));

        assertThat(text.compare(characters(Glass.of(15, 16).withCells(5, 8), mirror), Mask.NONE.and(x, y, width, 1)))
                .matches(mismatch -> mismatch.isEmpty() == matches);
    }

    @ParameterizedTest
    @CsvSource({
        "5, 15, 0, 1, 1, outside the glass",
        "5, 0, 16, 1, 1, outside the glass",
        "5, 0, 0, 0, 1, W and H from 1",
        "5, 0, 0, 999, 999, the whole glass",
        "5, 4, 7, 7, 2, every character",
        "0, 0, 0, 1, 1, no fixed places"
    })
    void aMaskThatCouldGiveAFalsePassIsRefused(int cell, int x, int y, int width, int height, String cause) {
        Screen screen = characters(Glass.of(15, 16).withCells(cell, 8), Mirror.NONE);

        assertThatThrownBy(() -> pictures.expectCharacters(List.of("abc", "d"))
                        .compare(screen, Mask.NONE.and(x, y, width, height)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    private static Screen characters(Glass glass, Mirror mirror) {
        Frame frame = new Frame(glass.width(), glass.height(), new BitSet());
        return new Screen(glass, mirror, frame, frame, 0, 0.5, List.of("abc", "d  "));
    }

    private static BufferedImage blackThenWhite(int type) {
        BufferedImage image = new BufferedImage(2, 1, type);
        image.setRGB(0, 0, 0xFF000000);
        image.setRGB(1, 0, 0xFFFFFFFF);
        return image;
    }

    private static Optional<String> words(ExpectedPicture expected, Screen screen, Mask mask) {
        return expected.compare(screen, mask).map(Mismatch::description);
    }

    private ExpectedPicture read(String file) {
        return pictures.expectPicture(Screens.file("a", file.getBytes(ISO_8859_1)));
    }

    private ExpectedPicture read(BufferedImage image) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        ImageIO.write(image, "png", png);
        return read(png.toString(ISO_8859_1));
    }
}
