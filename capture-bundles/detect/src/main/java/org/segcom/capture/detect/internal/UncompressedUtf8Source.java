package org.segcom.capture.detect.internal;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.GZIPInputStream;
import org.segcom.api.capture.Source;
import org.segcom.text.TextFiles;

/** A source with its gzip undone and its text in plain UTF-8, whose first bytes can be looked at. It opens once. */
final class UncompressedUtf8Source implements Source, Closeable {

    private final Source source;
    private final long length;
    private final boolean untouched;
    private final PeekableStream content;
    private final AtomicLong taken = new AtomicLong();
    private boolean opened;

    UncompressedUtf8Source(Source source) throws IOException {
        this.source = source;
        this.length = source.path().isPresent() ? Files.size(source.path().get()) : 0;
        PeekableStream raw = new PeekableStream(new CountingStream(source.open()));
        try {
            PeekableStream plain = raw.startsWith(0x1F, 0x8B) ? new PeekableStream(gunzip(raw)) : raw;
            content = asUtf8(plain);
            boolean marked = content.startsWith(0xEF, 0xBB, 0xBF);
            if (marked) {
                content.drop(3);
            }
            untouched = content == raw && !marked;
        } catch (IOException failure) {
            raw.close();
            throw failure;
        }
    }

    /** Reads more of the head: all of it from a file, and what has arrived from a pipe. */
    void extendHead() throws IOException {
        do {
            content.extend();
        } while (headMayGrow() && source.isRepeatable());
    }

    boolean headMayGrow() {
        return content.mayGrow();
    }

    byte[] head() {
        return content.head();
    }

    @Override
    public String name() {
        return source.name();
    }

    @Override
    public InputStream open() {
        opened = true;
        return content;
    }

    @Override
    public Optional<Path> path() {
        return untouched ? source.path() : Optional.empty();
    }

    @Override
    public boolean isRepeatable() {
        return source.isRepeatable();
    }

    @Override
    public OptionalDouble progress() {
        return length > 0 ? OptionalDouble.of(Math.min(1, (double) taken.get() / length)) : source.progress();
    }

    /** Releases the stream of a reader that went to the path instead. */
    void closeUnlessOpened() throws IOException {
        if (!opened) {
            close();
        }
    }

    @Override
    public void close() throws IOException {
        content.close();
    }

    private static InputStream gunzip(InputStream packed) throws IOException {
        // GZIPInputStream looks for a further member only if bytes are available, which on a pipe is a matter of luck.
        InputStream eager = new FilterInputStream(packed) {
            @Override
            public int available() {
                return 1;
            }
        };
        return new GZIPInputStream(eager, 1 << 16);
    }

    /** Converts text in UTF-16 or UTF-32. A binary format that starts with a small number stays as it is. */
    private static PeekableStream asUtf8(PeekableStream in) throws IOException {
        in.peek(TextFiles.HEAD_SIZE - 1);
        Charset charset = TextFiles.charset(in.head());
        boolean isWideText = !charset.equals(StandardCharsets.UTF_8)
                && !new String(in.head(), charset).matches("(?s)[\\x00-\\x08].*");
        return isWideText ? new PeekableStream(new Utf8Stream(in, charset)) : in;
    }

    private final class CountingStream extends FilterInputStream {
        CountingStream(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] into, int offset, int size) throws IOException {
            int count = in.read(into, offset, size);
            taken.addAndGet(Math.max(count, 0));
            return count;
        }
    }
}
