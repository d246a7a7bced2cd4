package org.segcom.pictures.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Base64;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Glass;
import org.segcom.api.panel.PixelFormat;

/**
 * A frame as the text of a PNG chunk. A monochrome one is {@code 1 width height bits}. Any other is {@code 2 width
 * height GREY|COLOUR levels}, with three bytes for each dot, deflated. The last field is in Base64.
 */
final class DotChunk {
    private static final Pattern FIELDS =
            Pattern.compile("([12]) ([1-9]\\d{0,3}) ([1-9]\\d{0,3}) (?:(GREY|COLOUR) )?(\\S*)");

    private DotChunk() {}

    static boolean hasKnownVersion(String text) {
        return text.startsWith("1 ") || text.startsWith("2 ");
    }

    static String write(Frame frame) throws IOException {
        String size = frame.width() + " " + frame.height() + " ";
        Base64.Encoder base64 = Base64.getEncoder();
        if (frame.format() == PixelFormat.MONO) {
            return "1 " + size
                    + base64.encodeToString(FrameComparison.bits(frame).toByteArray());
        }
        ByteArrayOutputStream levels = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(levels)) {
            deflater.write(new Pixels(frame.width(), frame.height(), frame::levels).toBytes());
        }
        return "2 " + size + frame.format() + " " + base64.encodeToString(levels.toByteArray());
    }

    static Frame read(String text) throws IOException {
        Matcher fields = FIELDS.matcher(text);
        if (!fields.matches() || fields.group(1).equals("1") != (fields.group(4) == null)) {
            throw new IOException("its dots are damaged");
        }
        int width = Integer.parseInt(fields.group(2));
        int height = Integer.parseInt(fields.group(3));
        if (Math.max(width, height) > Glass.MAX_SIZE) {
            throw new IOException("the picture is beyond the limit of " + Glass.MAX_SIZE + " dots each way");
        }
        byte[] data = Base64.getDecoder().decode(fields.group(5));
        if (fields.group(4) == null) {
            return new Frame(width, height, BitSet.valueOf(data));
        }
        try (InputStream inflater = new InflaterInputStream(new ByteArrayInputStream(data))) {
            byte[] levels = inflater.readNBytes(3 * width * height);
            if (levels.length < 3 * width * height) {
                throw new IOException("its dots are cut off");
            }
            return Pixels.ofBytes(width, height, levels, 0).toFrame(PixelFormat.valueOf(fields.group(4)));
        }
    }
}
