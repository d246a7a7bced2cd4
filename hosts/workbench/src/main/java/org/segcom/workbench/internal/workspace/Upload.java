package org.segcom.workbench.internal.workspace;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.segcom.api.capture.Capture;
import org.segcom.api.capture.Captures;
import org.segcom.api.capture.Channel;
import org.segcom.api.capture.PinCapture;
import org.segcom.api.capture.Source;

/**
 * A capture in the workbench's own folder. Its name is only ever shown; the file has one that we chose.
 *
 * @param file a file, or a folder of channel files
 * @param channels empty for a trace
 */
record Upload(String name, Path file, List<Channel> channels) implements AutoCloseable {
    /** Reads the header of a capture. */
    static Upload of(String name, Path file, Captures captures) {
        try (Capture capture = captures.open(Source.of(name, file))) {
            return new Upload(name, file, capture instanceof PinCapture pins ? pins.channels() : List.of());
        }
    }

    /** Deletes a file, or a folder of files. Where an open file cannot be deleted, it goes with the framework's folder. */
    static void delete(Path file) {
        for (File member : Objects.requireNonNullElse(file.toFile().listFiles(), new File[0])) {
            delete(member.toPath());
        }
        boolean unused = file.toFile().delete();
    }

    Source source() {
        return Source.of(name, file);
    }

    @Override
    public void close() {
        delete(file);
    }
}
