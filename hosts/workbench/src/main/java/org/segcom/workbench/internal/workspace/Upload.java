package org.segcom.workbench.internal.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;
import org.segcom.workbench.internal.http.HttpException;

/**
 * A capture in the workbench's own folder. Its name is only ever shown; the file has one that we chose.
 *
 * @param channels empty for a trace
 */
public record Upload(String name, Path file, List<Channel> channels) implements AutoCloseable {
    private static final int BUFFER = 1 << 16;

    /** Streams a capture to disk and reads its header. Nothing is left behind if either fails. */
    static Upload receive(String name, InputStream content, Path folder, long limit, Captures captures)
            throws IOException {
        Path file = Files.createTempFile(Files.createDirectories(folder), "capture", "");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                byte[] buffer = new byte[BUFFER];
                long size = 0;
                for (int count = content.read(buffer); count >= 0; count = content.read(buffer)) {
                    size += count;
                    if (size > limit) {
                        throw HttpException.tooLarge(name, limit);
                    }
                    out.write(buffer, 0, count);
                }
            }
            try (Capture capture = captures.open(Source.of(name, file))) {
                return new Upload(name, file, capture instanceof PinCapture pins ? pins.channels() : List.of());
            }
        } catch (IOException | RuntimeException failure) {
            Files.deleteIfExists(file);
            throw failure;
        }
    }

    Source source() {
        return Source.of(name, file);
    }

    @Override
    public void close() {
        // Where an open file cannot be deleted, it goes with the framework's folder.
        boolean unused = file.toFile().delete();
    }
}
