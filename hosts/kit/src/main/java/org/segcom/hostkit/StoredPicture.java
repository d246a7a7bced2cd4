package org.segcom.hostkit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Pictures;

/** A file that holds what a glass should show, or is yet to. It is read only once, so it may be a pipe. */
public final class StoredPicture {
    private final Path path;
    private final Pictures pictures;
    private @Nullable ExpectedPicture content;

    public StoredPicture(Path path, Pictures pictures) {
        this.path = path;
        this.pictures = pictures;
    }

    public Path path() {
        return path;
    }

    /** Returns the format that its name gives. */
    public Optional<PictureFormat> format() {
        return PictureFormat.ofFile(path.toString());
    }

    public boolean isText() {
        return format().equals(Optional.of(PictureFormat.TXT));
    }

    /**
     * Returns what it holds.
     *
     * @throws InputException if it is missing or cannot be read
     */
    public ExpectedPicture read() {
        if (content == null) {
            Source source = Source.of(path);
            content = isText()
                    ? pictures.expectCharacters(pictures.readCharacters(source))
                    : pictures.expectPicture(source);
        }
        return content;
    }

    boolean exists() {
        return content != null || Files.exists(path);
    }

    /** Writes a screen in the format that was read from the file, or else in the one that its name gives. */
    void write(Screen screen, OutputStream out) throws IOException {
        if (content != null) {
            content.writeInSameFormat(screen, out);
        } else {
            format().orElseThrow().write(pictures, screen, out);
        }
    }
}
