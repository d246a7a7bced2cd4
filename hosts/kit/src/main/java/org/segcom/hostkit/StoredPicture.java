package org.segcom.hostkit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.ExpectedPicture;
import org.segcom.api.picture.Mask;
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

    /**
     * Checks, without reading the file, that such a picture can be compared with a screen.
     *
     * @throws InputException if the mask does not suit the glass, or this is text and the glass has none
     */
    public void requireComparable(Screen screen, Mask mask) {
        mask.dots(screen);
        if (isText()) {
            try {
                pictures.expectCharacters(List.of()).compare(screen, mask);
            } catch (InputException e) {
                throw new InputException(path + ": " + e.getMessage(), e);
            }
        }
    }

    boolean exists() {
        return content != null || Files.exists(path);
    }

    /** Returns what is to take its place for a screen; empty if it matches. */
    Optional<byte[]> replacement(Screen screen, Mask mask) throws IOException {
        PictureFormat format = format().orElseThrow(
                        () -> new InputException(path + ": the name must end in .png, .pbm, .ppm or .txt"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            if (read().compare(screen, mask).isEmpty()) {
                return Optional.empty();
            }
            read().writeInSameFormat(screen, out);
        } catch (InputException missingOrDamaged) {
            format.write(pictures, screen, out);
        }
        return Optional.of(out.toByteArray());
    }
}
