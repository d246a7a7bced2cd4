package org.segcom.engine.internal.log;

import java.io.ByteArrayOutputStream;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/** Compresses bytes that only this process reads again. */
public final class Deflated {
    private Deflated() {}

    public static byte[] of(byte[] bytes, int count) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED, true);
        deflater.setInput(bytes, 0, count);
        deflater.finish();
        for (byte[] part = new byte[1 << 13]; !deflater.finished(); ) {
            packed.write(part, 0, deflater.deflate(part));
        }
        deflater.end();
        return packed.toByteArray();
    }

    /** Returns how many bytes there were. */
    public static int inflate(byte[] packed, byte[] into) {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(packed);
            return inflater.inflate(into);
        } catch (DataFormatException impossible) {
            throw new AssertionError(impossible);
        } finally {
            inflater.end();
        }
    }
}
