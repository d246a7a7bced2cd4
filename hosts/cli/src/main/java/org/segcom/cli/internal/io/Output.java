package org.segcom.cli.internal.io;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;

/** One place to write to. A file is written beside its target, and takes the target's place only when it is whole. */
public final class Output {
    private static final int BUFFER_SIZE = 1 << 16;

    /** How the target takes bytes. */
    enum Kind {
        FILE,
        /** A device or a pipe, which cannot be replaced. */
        STREAM,
        STANDARD_OUTPUT
    }

    private final String name;
    private final Kind kind;
    private final Path target;
    private final StandardStreams streams;
    private final Cleanup cleanup;
    private @Nullable Path temporary;
    private @Nullable OutputStream stream;
    private @Nullable Writer writer;

    Output(String name, Kind kind, Path target, StandardStreams streams, Cleanup cleanup) {
        this.name = name;
        this.kind = kind;
        this.target = target;
        this.streams = streams;
        this.cleanup = cleanup;
    }

    /** Returns the name that the user gave. */
    public String name() {
        return name;
    }

    /** Returns the folder that it lies in, if it is a file. */
    public Optional<Path> folder() {
        return kind == Kind.FILE ? Optional.ofNullable(target.getParent()) : Optional.empty();
    }

    /** Returns its stream, which reports a failure as an {@link InputException} that names the file. */
    public OutputStream stream() {
        if (stream == null) {
            try {
                stream = new BufferedOutputStream(new FailureNamingStream(open()), BUFFER_SIZE);
            } catch (IOException e) {
                throw failed(e);
            }
        }
        return stream;
    }

    /** As {@link #stream}, for UTF-8 text. */
    public Writer writer() {
        if (writer == null) {
            writer = new BufferedWriter(new OutputStreamWriter(stream(), StandardCharsets.UTF_8));
        }
        return writer;
    }

    /** Gives it all its content, and frees its stream at once, since a suite may have thousands of outputs. */
    public void writeAll(byte[] content) throws IOException {
        stream().write(content);
        finish();
        stream = null;
    }

    Kind kind() {
        return kind;
    }

    Path target() {
        return target;
    }

    /** Writes out all that is buffered, so that only {@link #publish} remains. */
    void finish() {
        try {
            Closeable outermost = writer != null ? writer : stream;
            if (outermost != null) {
                outermost.close();
            }
        } catch (IOException e) {
            throw failed(e);
        }
    }

    void publish() {
        if (temporary == null) {
            return;
        }
        try {
            PosixFileAttributeView old = Files.getFileAttributeView(target, PosixFileAttributeView.class);
            if (old != null && Files.exists(target)) {
                Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
            }
            Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw failed(e);
        }
    }

    private OutputStream open() throws IOException {
        if (kind == Kind.STANDARD_OUTPUT) {
            return streams.stream();
        }
        if (kind == Kind.FILE) {
            temporary = cleanup.temporaryFile(folder().orElseThrow());
        }
        // Unlike a channel, this stream survives the interrupt with which Ctrl-C asks for the results.
        FileOutputStream opened = new FileOutputStream((temporary == null ? target : temporary).toFile(), true);
        cleanup.add(opened);
        if (temporary != null) {
            PartFiles.lock(opened.getChannel());
        }
        return opened;
    }

    private InputException failed(IOException failure) {
        return new InputException("cannot write " + name + ": " + InputException.reason(failure), failure);
    }

    private final class FailureNamingStream extends FilterOutputStream {
        FailureNamingStream(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            try {
                out.write(bytes, offset, length);
            } catch (IOException e) {
                throw failed(e);
            }
        }
    }
}
