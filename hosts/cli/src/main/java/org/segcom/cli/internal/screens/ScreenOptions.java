package org.segcom.cli.internal.screens;

import java.nio.file.Path;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.Time;
import org.segcom.api.panel.Fields;
import org.segcom.api.session.ScreenWatch;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.syntax.Arguments;
import org.segcom.cli.internal.syntax.Option;
import org.segcom.hostkit.OptionValues;
import org.segcom.hostkit.PictureFormat;

/**
 * The options that only {@code screens} has.
 *
 * @param format empty if only the table is wanted
 * @param settle as a {@link ScreenWatch} takes it
 */
public record ScreenOptions(
        Path folder,
        Optional<PictureFormat> format,
        long settle,
        int maxFiles,
        Optional<Path> glyphFile,
        boolean byteOrderMark) {
    private static final int DEFAULT_MAX_FILES = 250_000;

    /** Reads them, and refuses any that is not valid. */
    public static ScreenOptions of(Arguments arguments) {
        String folder = arguments
                .value(Option.FOLDER)
                .orElseThrow(() -> new InputException("screens needs --out DIR, the folder to write to"));
        if (folder.isBlank() || folder.equals(CommandFiles.STANDARD)) {
            throw Option.FOLDER.rejects(folder, "name a folder");
        }
        if (arguments.has(Option.SETTLE) && arguments.has(Option.HALF_DRAWN)) {
            throw new InputException("give either " + Option.SETTLE + " or " + Option.HALF_DRAWN + ", not both");
        }
        return new ScreenOptions(
                OptionValues.path(folder),
                format(arguments.value(Option.FORMAT).orElse("png")),
                arguments
                        .value(Option.SETTLE)
                        .map(ScreenOptions::settle)
                        .orElse(arguments.has(Option.HALF_DRAWN) ? ScreenWatch.EVERY_CHANGE : ScreenWatch.BY_PATTERN),
                arguments.value(Option.MAX_FILES).map(ScreenOptions::maxFiles).orElse(DEFAULT_MAX_FILES),
                arguments.value(Option.GLYPHS).map(OptionValues::path),
                arguments.has(Option.BOM));
    }

    /** Returns a module's fields with the glyph file that this run is to use. */
    Fields withGlyphFile(Fields fields) {
        if (glyphFile.isPresent() && !fields.needGlyphs()) {
            throw Option.GLYPHS.rejects(glyphFile.get().toString(), "the module has no field of dots to read");
        }
        Fields chosen = glyphFile.map(fields::withGlyphFile).orElse(fields);
        if (chosen.needGlyphs() && chosen.glyphFile().isEmpty()) {
            throw new InputException("the module has a field of dots, but no file beside which to keep its glyphs;"
                    + " name one with " + Option.GLYPHS + " FILE");
        }
        return chosen;
    }

    private static Optional<PictureFormat> format(String text) {
        Optional<PictureFormat> format = PictureFormat.ofFile("." + text)
                .filter(named -> named.extension().equalsIgnoreCase(text));
        if (format.isEmpty() && !text.equalsIgnoreCase("none")) {
            throw Option.FORMAT.rejects(text, "write png, pbm, ppm, txt or none");
        }
        return format;
    }

    private static long settle(String text) {
        long time;
        try {
            time = Time.parse(text);
        } catch (IllegalArgumentException e) {
            throw Option.SETTLE.rejects(text, String.valueOf(e.getMessage()));
        }
        if (time < 0) {
            throw Option.SETTLE.rejects(text, "the time may not be negative");
        }
        return time;
    }

    private static int maxFiles(String text) {
        if (!text.matches("[1-9]\\d{0,8}") || Integer.parseInt(text) > PictureName.HIGHEST_NUMBER) {
            throw Option.MAX_FILES.rejects(text, "write a number from 1 to " + PictureName.HIGHEST_NUMBER);
        }
        return Integer.parseInt(text);
    }
}
