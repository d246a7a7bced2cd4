package org.segcom.pictures.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.segcom.api.InputException;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Painting;

/**
 * A PNG of a screen. Its pixels may not show the dots at all, as at zero contrast, so a {@link DotChunk} carries
 * them, followed by a checksum. That covers the text and the pixels' colours. It survives lossless recompression, and
 * reveals a picture that was edited while the chunk was kept.
 */
final class Png {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final int CHUNK_OVERHEAD = 12;
    private static final String KEYWORD = "segcom dots";
    private static final String ADVICE = "; write it again with segcom, or use a PBM";

    private Png() {}

    static boolean recognises(byte[] file) {
        return file.length >= SIGNATURE.length
                && Arrays.equals(file, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length);
    }

    static void write(Screen screen, OutputStream out) throws IOException {
        Painting painting =
                new GlassPainter(PictureGeometry.forFile(screen)).painting(screen.frame(), screen.contrast());
        String dots = DotChunk.write(screen.frame());
        ImageFiles.writePng(painting, Map.of(KEYWORD, dots + " " + editChecksum(dots, painting)), out);
    }

    /** Reads a PNG from {@link #write}, or takes any other as one pixel for each dot. */
    static ExpectedPicture read(String name, byte[] file) {
        try {
            Optional<String> text = text(name, file);
            if (text.isPresent()) {
                return new DotPicture(dots(name, file, text.get()), Png::write);
            }
            Pixels pixels = ImageFiles.readPixels(file);
            if (Math.max(pixels.width(), pixels.height()) > Glass.MAX_SIZE) {
                throw PixelPicture.notDots(name, pixels.width(), pixels.height());
            }
            return new PixelPicture(name, pixels, (screen, out) -> ImageFiles.writePng(Pixels.of(screen), out));
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(name + ": this PNG cannot be decoded: " + e.getMessage(), e);
        }
    }

    private static Frame dots(String name, byte[] file, String text) throws IOException {
        if (!DotChunk.hasKnownVersion(text)) {
            throw new InputException(name + ": a newer segcom wrote this PNG" + ADVICE);
        }
        String dots = text.substring(0, text.lastIndexOf(' '));
        if (!text.equals(dots + " " + editChecksum(dots, ImageFiles.readPng(file)))) {
            throw new InputException(
                    name + ": this PNG was changed after segcom wrote it, so its dots are not known" + ADVICE);
        }
        return DotChunk.read(dots);
    }

    /** Finds our chunk without ImageIO, which would unpack every compressed chunk, however large, on the way. */
    private static Optional<String> text(String name, byte[] file) {
        String wanted = "tEXt" + KEYWORD + "\0";
        for (int start = SIGNATURE.length; ; ) {
            int room = file.length - start - CHUNK_OVERHEAD;
            int length = room < 0 ? -1 : ByteBuffer.wrap(file).getInt(start);
            if (length < 0 || length > room) {
                throw new InputException(name, "byte " + start, "the PNG is damaged or cut off");
            }
            String chunk = new String(file, start + Integer.BYTES, Integer.BYTES + length, StandardCharsets.ISO_8859_1);
            if (chunk.startsWith(wanted)) {
                return Optional.of(chunk.substring(wanted.length()));
            }
            if (chunk.startsWith("IEND")) {
                return Optional.empty();
            }
            start += CHUNK_OVERHEAD + length;
        }
    }

    private static String editChecksum(String dots, Painting painting) {
        CRC32 checksum = new CRC32();
        checksum.update(dots.getBytes(StandardCharsets.ISO_8859_1));
        ByteBuffer row = ByteBuffer.allocate(painting.width() * Integer.BYTES);
        for (int y = 0; y < painting.height(); y++) {
            for (int x = 0; x < painting.width(); x++) {
                row.putInt(x * Integer.BYTES, painting.rgb(x, y));
            }
            checksum.update(row.array());
        }
        return Long.toHexString(checksum.getValue());
    }
}
