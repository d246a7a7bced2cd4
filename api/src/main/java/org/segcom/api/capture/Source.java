package org.segcom.api.capture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.osgi.annotation.versioning.ConsumerType;
import org.segcom.api.InputException;

/** Bytes with a name: a file, a folder, a pipe or a piece of text. */
@ConsumerType
public interface Source {
    /** Returns the name that messages use. */
    String name();

    /** Opens the bytes from the start. The caller closes the stream. */
    InputStream open() throws IOException;

    /** Returns the regular file or the folder that holds the bytes, for formats that need to seek. */
    default Optional<Path> path() {
        return Optional.empty();
    }

    /** Tells whether it can be opened more than once; a pipe cannot. */
    default boolean isRepeatable() {
        return true;
    }

    /** Returns the share of the bytes that its stream has given, from 0 to 1; empty if that is not known. */
    default OptionalDouble progress() {
        return OptionalDouble.empty();
    }

    /**
     * Reads a small file whole.
     *
     * @param kind what messages call it, such as {@code module file}
     * @throws InputException if it cannot be read, or is over the limit
     */
    default byte[] readAll(String kind, int limitMib) {
        try (InputStream in = open()) {
            byte[] bytes = in.readNBytes((limitMib << 20) + 1);
            if (bytes.length > limitMib << 20) {
                throw new InputException(name() + ": a " + kind + " may be at most " + limitMib + " MiB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(name() + ": there is no such " + kind, e);
        } catch (IOException e) {
            throw new InputException(name() + ": cannot read the " + kind + ": " + InputException.reason(e), e);
        }
    }

    static Source of(Path path) {
        return of(path.toString(), path);
    }

    /** Returns a file or folder that messages call by another name. */
    static Source of(String name, Path path) {
        return new FileSource(name, path);
    }

    static Source of(String name, String text) {
        return new MemorySource(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Returns a copy of some bytes. */
    static Source of(String name, byte[] content) {
        return new MemorySource(name, content.clone());
    }

    /** Returns a pipe, which may be slow and can be read once. */
    static Source of(String name, InputStream pipe) {
        return new PipeSource(name, pipe);
    }
}
