package org.segcom.cli.internal.result;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.InputException;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Pictures;
import org.segcom.cli.internal.io.CommandContext;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.io.Output;

/**
 * The picture or the text that the glass should show. It is read at once, so that a bad one is refused before any work
 * is done.
 */
public final class ExpectedScreen {
    static final String TEXT = "txt";

    private final CommandContext context;
    private final Pictures pictures;
    private final String name;
    private final Optional<Frame> dots;
    private final List<String> rows;

    public ExpectedScreen(Source source, CommandContext context) {
        this.context = context;
        pictures = context.services().get(Pictures.class);
        name = source.name();
        boolean isText = CommandFiles.extension(name).equals(TEXT);
        dots = isText ? Optional.empty() : Optional.of(pictures.read(source));
        rows = isText ? pictures.readCharacters(source) : List.of();
    }

    boolean isText() {
        return dots.isEmpty();
    }

    /**
     * Compares a screen with the picture, and on a mismatch draws the difference in the given file or a default one.
     */
    public Checks.Outcome judge(Screen screen, Optional<Output> difference) throws IOException {
        Optional<String> mismatch = dots.isPresent()
                ? pictures.compare(dots.get(), screen.frame())
                : pictures.compareCharacters(rows, screen);
        if (mismatch.isEmpty()) {
            return new Checks.Outcome("picture", Optional.empty());
        }
        String failure = "the screen is not " + name + ": " + mismatch.get();
        Optional<Output> output = dots.flatMap(expected -> difference.or(this::defaultDifferenceFile));
        if (output.isPresent()) {
            pictures.writeDifference(dots.orElseThrow(), screen, output.get().stream());
            failure += "\nThe difference is drawn in " + output.get().name();
        }
        return new Checks.Outcome("picture", Optional.of(failure));
    }

    /** Claims a file beside the other outputs, or else in the working folder, or else in the temporary one. */
    private Optional<Output> defaultDifferenceFile() {
        String stem = String.valueOf(Path.of(name).getFileName()).replaceFirst("\\.[^.]*$", "");
        List<Path> folders = new ArrayList<>(List.of(Path.of(""), Path.of(System.getProperty("java.io.tmpdir"))));
        context.files().firstFolder().ifPresent(folder -> folders.add(0, folder));
        for (Path folder : folders) {
            try {
                return Optional.of(context.files().claimFree(folder, stem, ".diff.png"));
            } catch (InputException unwritable) {
                // The next folder may do. If none does, the mismatch is still reported.
            }
        }
        return Optional.empty();
    }
}
