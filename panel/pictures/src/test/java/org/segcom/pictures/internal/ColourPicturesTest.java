package org.segcom.pictures.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.segcom.api.Time;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Mirror;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Animation;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Painting;
import org.segcom.api.picture.Pictures;
import org.segcom.api.picture.TerminalColours;

/** The pictures for people of grey and colour screens. */
class ColourPicturesTest {
    private static final int ANY = Integer.MAX_VALUE;

    private final Pictures pictures = new LcdPictures();

    @ParameterizedTest
    @EnumSource(names = {"GREY", "COLOUR"})
    void aPngGivesBackEveryLevel(PixelFormat format) throws IOException {
        Screen screen = Screens.lit(format, 2, 0x010101, 0xFEFEFE);
        byte[] png = Screens.png(screen);
        ExpectedPicture expected = pictures.expectPicture(Screens.file("a.png", png));

        assertThat(pictures.read(Screens.file("a.png", png))).isEqualTo(screen.frame());
        assertThat(expected.compare(screen, Mask.NONE)).isEmpty();
        assertThat(expected.caveat(screen)).isEmpty();
        assertThat(expected.compare(Screens.lit(format, 2, 0x020202, 0xFEFEFE), Mask.NONE))
                .isPresent();
        assertThat(expected.compare(Screens.lit(Screens.frame("##")), Mask.NONE))
                .isPresent();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2 1 1 AAAA",
                "1 1 1 GREY AA==",
                "2 1 1 GREY AAAA",
                "2 1025 1 GREY AA==",
                "2 1 1 GREY eJwDAAAAAAE="
            })
    void damagedLevelsAreRefused(String chunk) {
        assertThatThrownBy(() -> DotChunk.read(chunk)).isInstanceOf(IOException.class);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 9})
    void aDotIsPaintedInItsExactColour(int pitch) {
        Screen screen = Screens.lit(PixelFormat.COLOUR, 1, 0x123456);
        Painting painting = pictures.paint(screen, screen.frame(), pitch);

        assertThat(painting.rgb(painting.width() / 2, painting.height() / 2)).isEqualTo(0x123456);
    }

    @Test
    void eachOfSixteenGreysIsLighterThanTheLast() {
        assertThat(IntStream.range(0, 16).map(level -> {
                    Screen screen = Screens.lit(PixelFormat.GREY, 1, level * 0x111111);
                    Painting painting = pictures.paint(screen, screen.frame(), 5);
                    return painting.rgb(painting.width() / 2, painting.height() / 2) & 0xFF;
                }))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    @Test
    void anLedIsRound() {
        Frame frame = Screens.frame("#");
        Screen screen = new Screen(Glass.of(1, 1).asLeds(), Mirror.NONE, frame, frame, 0, 0.5, List.of());
        Painting painting = pictures.paint(screen, frame, 20);
        int middle = painting.width() / 2;

        assertThat(painting.rgb(middle + 6, middle) >> 16).isGreaterThan(200);
        assertThat(painting.rgb(middle + 7, middle + 7) >> 16).isLessThan(100);
    }

    @Test
    void aGifIsExactWheneverAScreenHasFewEnoughColours() throws IOException {
        Frame many = ColourComparison.frame(16, 17, (x, y) -> y * 0x0F0000 + x * 0x1100 + 0x41);
        Frame few = ColourComparison.frame(16, 17, (x, y) -> many.levels(x, Math.min(y, 15)));
        Frame changed = ColourComparison.frame(16, 17, (x, y) -> x == 3 && y == 4 ? 0x010203 : few.levels(x, y));
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        Animation animation = pictures.animate(gif);

        animation.show(0, Screens.lit(many));
        animation.show(Time.S, Screens.lit(few));
        animation.show(2 * Time.S, Screens.lit(changed));
        animation.finish(3 * Time.S);

        List<Frame> played = played(gif.toByteArray(), 16, 17);
        assertThat(played).hasSize(3).endsWith(few, changed);
        assertThat(played.get(0).levels(8, 8) >> 16).isBetween(120 - 32, 120 + 32);
        assertThat(animation.notes()).singleElement().asString().startsWith("1 of 3 pictures had more than the 256");
    }

    @Test
    void aTerminalGetsTwoDotsInEachCharacter() {
        Screen screen = Screens.lit(PixelFormat.COLOUR, 2, 0xFF0000, 0xFF0000, 0x0000FF, 0x0000FF, 0x808080, 0x5F87AF);

        assertThat(pictures.toText(screen, 80, 24, TerminalColours.DIRECT))
                .startsWith("\033[38;2;255;0;0;48;2;0;0;255m▀▀\033[0m\n");
        // In xterm's table, 196 is red, 21 blue, 244 #808080 and 67 #5F87AF.
        assertThat(pictures.toText(screen, 80, 24, TerminalColours.INDEXED))
                .isEqualTo("\033[38;5;196;48;5;21m▀▀\033[0m\n\033[38;5;244;49m▀\033[38;5;67;49m▀\033[0m\n");
    }

    @ParameterizedTest
    @CsvSource({"NONE, 80, 24", "NONE, 20, 200", "NONE, 1, 1000", "DIRECT, 80, 24", "INDEXED, 30, 200"})
    void aLargeScreenIsScaledToFit(TerminalColours colours, int columns, int lines) {
        Screen screen = Screens.lit(ColourComparison.frame(240, 320, (x, y) -> x << 16 | y / 2));

        assertThat(pictures.toText(screen, columns, lines, colours)
                        .replaceAll("\033\\[[0-9;]*m", "")
                        .lines())
                .hasSizeLessThanOrEqualTo(lines)
                .allSatisfy(line -> assertThat(line).hasSizeLessThanOrEqualTo(columns));
    }

    @Test
    void plainTextIsShortAndKeepsALineOfAnyColour() {
        Screen line = Screens.lit(PixelFormat.COLOUR, 3, 0x804000, 0xFFFF00, 0x804000, 0x804000, 0xFFFF00, 0x804000);
        Screen large = Screens.lit(ColourComparison.frame(240, 320, (x, y) -> 0x808080));

        assertThat(pictures.toText(line, ANY, ANY)).startsWith("┌───┐\n│ █ │\n└───┘\nBy brightness;");
        assertThat(pictures.toText(large, ANY, ANY)).contains("scaled to").hasLineCount(64);
    }

    /** Lays each picture of a GIF over the last, as a viewer does, and gives its dots. */
    private static List<Frame> played(byte[] gif, int width, int height) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
        BufferedImage shown = new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
        int pitch = shown.getWidth() / width;
        List<Frame> frames = new ArrayList<>();
        for (int index = 0; index < reader.getNumImages(true); index++) {
            IIOMetadataNode place = (IIOMetadataNode) reader.getImageMetadata(index)
                    .getAsTree("javax_imageio_gif_image_1.0")
                    .getFirstChild();
            BufferedImage part = reader.read(index);
            shown.setRGB(
                    Integer.parseInt(place.getAttribute("imageLeftPosition")),
                    Integer.parseInt(place.getAttribute("imageTopPosition")),
                    part.getWidth(),
                    part.getHeight(),
                    Screens.pixels(part),
                    0,
                    part.getWidth());
            frames.add(ColourComparison.frame(width, height, (x, y) -> shown.getRGB(x * pitch, y * pitch)));
        }
        return frames;
    }
}
