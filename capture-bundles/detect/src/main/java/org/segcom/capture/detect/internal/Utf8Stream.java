package org.segcom.capture.detect.internal;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Gives text in another encoding as UTF-8. */
final class Utf8Stream extends InputStream {
    private final Reader text;
    private final char[] chars = new char[1 << 13];
    private ByteBuffer encoded = ByteBuffer.allocate(0);

    Utf8Stream(InputStream in, Charset encoding) {
        this.text = new InputStreamReader(new EvenLengthStream(in), encoding);
    }

    @Override
    public int read() throws IOException {
        return fill() ? encoded.get() & 0xFF : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        if (length > 0 && !fill()) {
            return -1;
        }
        int count = Math.min(length, encoded.remaining());
        encoded.get(into, offset, count);
        return count;
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    private boolean fill() throws IOException {
        while (!encoded.hasRemaining()) {
            int count = text.read(chars);
            if (count < 0) {
                return false;
            }
            encoded = StandardCharsets.UTF_8.encode(CharBuffer.wrap(chars, 0, count));
        }
        return true;
    }

    /** Half a character at the end shows that the text was cut off. */
    private static final class EvenLengthStream extends FilterInputStream {
        private boolean odd;

        EvenLengthStream(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = in.read(into, offset, length);
            if (count < 0 && odd) {
                throw new EOFException();
            }
            odd ^= count > 0 && count % 2 == 1;
            return count;
        }
    }
}
