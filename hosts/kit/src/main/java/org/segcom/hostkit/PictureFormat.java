package org.segcom.hostkit;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Pictures;

/** The kinds of file that hold one screen. */
public enum PictureFormat {
    PNG,
    PBM,
    PPM,
    TXT;

    /** Returns the format that a file's name ends in, in either letter case. */
    public static Optional<PictureFormat> ofFile(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Stream.of(values())
                .filter(format -> lower.endsWith("." + format.extension()))
                .findFirst();
    }

    /** Returns the extension, without its dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Writes a screen in this format.
     *
     * @throws InputException for the text of a screen that has none
     */
    public void write(Pictures pictures, Screen screen, OutputStream out) throws IOException {
        switch (this) {
            case PNG -> pictures.writePng(screen, out);
            case PBM -> pictures.writePbm(screen.frame(), out);
            case PPM -> pictures.writePpm(screen, out);
            case TXT -> pictures.writeCharacters(screen, out);
        }
    }
}
