package org.segcom.pictures.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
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
