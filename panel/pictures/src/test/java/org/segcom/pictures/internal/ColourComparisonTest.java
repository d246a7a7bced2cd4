package org.segcom.pictures.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;
import org.segcom.api.picture.Pictures;

class ColourComparisonTest {
    private static final Screen GREYS = Screens.lit(PixelFormat.GREY, 2, 0x555555, 0xAAAAAA);

    private final Pictures pictures = new LcdPictures();

    @Test
    void aPpmHasTheExactColours() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        pictures.writePpm(Screens.lit(PixelFormat.COLOUR, 2, 0x616263, 0x646566), out);

        assertThat(out.toString(ISO_8859_1)).isEqualTo("P6\n2 1\n255\nabcdef");
    }

    /** Each row is two pixels, #555555 and #AAAAAA, in a colour type and depth of the PNG specification. */
    @ParameterizedTest
    @CsvSource({
        "0, 2, 60,",
        "0, 4, 5A,",
        "0, 8, 55AA,",
        "0, 16, 5555AAAA,",
        "2, 8, 555555AAAAAA,",
        "2, 16, 555555555555AAAAAAAAAAAA,",
        "3, 1, 80,",
        "3, 8, 0100,",
        "4, 8, 55FFAAFF,",
        "4, 16, 5555FFFFAAAAFFFF,",
        "6, 8, 555555FFAAAAAAFF,",
        "6, 16, 555555555555FFFFAAAAAAAAAAAAFFFF,",
        "0, 8, 55AB, '1 dot differs: 1,0 is #AAAAAA, not #ABABAB'",
        "2, 8, 555554AAAAAA, '1 dot differs: 0,0 is #555555, not #555554'",
        "0, 16, 5555AAAB, 'the picture''s pixel 1,0 is #AAAAAA, but a dot is opaque and has 8 bits of each colour'",
        "4, 8, 55FFAAFE, 'the picture''s pixel 1,0 is not opaque, but a dot is opaque and has 8 bits of each colour'"
    })
    void aPngOfAnyKindIsComparedAsItIsStored(int type, int depth, String row, String words) throws IOException {
        assertThat(words(png(type, depth, row), GREYS, Mask.NONE)).isEqualTo(Optional.ofNullable(words));
    }

    @Test
    void aMaskHidesAColour() throws IOException {
        assertThat(words(png(0, 8, "5500"), GREYS, Mask.NONE.and(1, 0, 1, 1))).isEmpty();
        assertThat(words(png(0, 8, "5500"), GREYS, Mask.NONE.and(0, 0, 1, 1))).isPresent();
    }

    @Test
    void aBitmapSaysThatItComparedNoLevels() {
        ExpectedPicture bitmap = pictures.expectPicture(Source.of("a.pbm", "P1 2 1 11"));

        assertThat(bitmap.compare(GREYS, Mask.NONE)).isEmpty();
        assertThat(bitmap.compare(Screens.lit(PixelFormat.COLOUR, 2, 0x000001, 0), Mask.NONE))
                .isPresent();
        assertThat(bitmap.caveat(GREYS)).get().asString().startsWith("it has no greys");
        assertThat(bitmap.caveat(Screens.of(Screens.frame("##")))).isEmpty();
    }

    static Stream<Arguments> mistakes() {
        return Stream.of(
                mistake("with red and blue exchanged", (x, y) -> Integer.reverseBytes(noise(x, y)) >>> 8),
                mistake("as a negative", (x, y) -> ~noise(x, y)),
                mistake("mirrored in x", (x, y) -> noise(11 - x, y)),
                mistake("turned by 180 degrees, as a negative", (x, y) -> ~noise(11 - x, 11 - y)),
                mistake("turned a quarter clockwise", (x, y) -> noise(y, 11 - x)),
                mistake("shifted 2 right and 1 up", (x, y) -> noise(x - 2, y + 1)),
                mistake("once both are cut to RGB666", (x, y) -> noise(x, y) & 0xFCFCFC),
                mistake("once both are cut to RGB565", (x, y) -> noise(x, y) & 0xF8FCF8));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void namesAMistakeThatChangesMostDots(String words, IntBinaryOperator screen) {
        assertThat(pictures.compare(square(ColourComparisonTest::noise), square(screen)))
                .get()
                .asString()
                .endsWith("; the screen is the expected picture " + words);
    }

    @Test
    void namesExchangedBytes() {
        // Red is F800 and green 07E0. Read as 00F8 and E007, they have these colours.
        Frame expected = new Frame(2, 1, PixelFormat.COLOUR, new int[] {0xFF0000, 0x00FF00});

        assertThat(pictures.compare(expected, new Frame(2, 1, PixelFormat.COLOUR, new int[] {0x001CC6, 0xE70039})))
                .contains("2 dots differ within x 0-1, y 0: 0,0 is #001CC6, not #FF0000; the screen is the expected"
                        + " picture with the two bytes of each RGB565 dot exchanged");
    }

    @Test
    void namesNoMistakeThatDoesNotAccountForEveryDot() {
        Frame stripes = square((x, y) -> x % 2 * 0x808080);
        Frame marked = square((x, y) -> x == 0 && y < 2 ? 0xFF0000 : stripes.levels(x, y));
        Frame nearlyNegative = square((x, y) -> x == 5 && y == 5 ? 0 : ~noise(x, y));

        assertThat(pictures.compare(stripes, marked)).get().asString().doesNotContain(";");
        assertThat(pictures.compare(square(ColourComparisonTest::noise), nearlyNegative))
                .get()
                .asString()
                .doesNotContain(";");
    }

    @Test
    void namesATurnThatChangesTheSize() {
        Frame wide = new Frame(2, 1, PixelFormat.COLOUR, new int[] {0x123456, 0x789ABC});

        assertThat(pictures.compare(wide, new Frame(1, 2, PixelFormat.COLOUR, new int[] {0x123456, 0x789ABC})))
                .contains("the expected picture is 2 x 1 dots, but the screen is 1 x 2; the screen is the expected"
                        + " picture turned a quarter clockwise");
    }

    @Test
    void theDifferencePictureHasBothColoursAndTheMarks() throws IOException {
        Screen screen = Screens.lit(PixelFormat.COLOUR, 2, 0x555555, 0x123456);
        Mismatch mismatch = pictures.expectPicture(Screens.file("a", png(2, 8, "000000654321")))
                .compare(screen, Mask.NONE.and(0, 0, 1, 1))
                .orElseThrow();
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        pictures.writeDifference(mismatch, screen, out);

        BufferedImage image = Screens.decode(out.toByteArray());
        assertThat(IntStream.of(1, 3, 5)
                        .map(sixth -> image.getRGB(image.getWidth() * 3 / 4, image.getHeight() * sixth / 6) & 0xFFFFFF))
                .containsExactly(0x654321, 0x123456, Palette.EXTRA_RGB);
    }

    private static Arguments mistake(String words, IntBinaryOperator screen) {
        return Arguments.of(words, screen);
    }

    private static int noise(int x, int y) {
        return new Random(x * 7919L + y * 104_729L).nextInt() & 0xFFFFFF;
    }

    private static Frame square(IntBinaryOperator colours) {
        return ColourComparison.frame(12, 12, colours);
    }

    private Optional<String> words(byte[] file, Screen screen, Mask mask) {
        return pictures.expectPicture(Screens.file("a", file))
                .compare(screen, mask)
                .map(Mismatch::description);
    }

    /** Makes a PNG of 2 x 1 pixels without ImageIO. It declares a gamma of 1, which must not be applied. */
    private static byte[] png(int type, int depth, String row) throws IOException {
        HexFormat hex = HexFormat.of();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.write(hex.parseHex("89504E470D0A1A0A"));
        chunk(png, "IHDR", hex.parseHex("0000000200000001%02X%02X000000".formatted(depth, type)));
        chunk(png, "gAMA", ByteBuffer.allocate(4).putInt(100_000).array());
        if (type == 3) {
            chunk(png, "PLTE", hex.parseHex("AAAAAA555555"));
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (DeflaterOutputStream deflater = new DeflaterOutputStream(data)) {
            deflater.write(hex.parseHex("00" + row));
        }
        chunk(png, "IDAT", data.toByteArray());
        chunk(png, "IEND", new byte[0]);
        return png.toByteArray();
    }

    private static void chunk(ByteArrayOutputStream png, String type, byte[] data) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(type.getBytes(ISO_8859_1));
        crc.update(data);
        DataOutputStream out = new DataOutputStream(png);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) crc.getValue());
    }
}
