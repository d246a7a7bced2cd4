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
import org.segcom.cli.internal.host.Host;
import org.segcom.cli.internal.host.Output;
import org.segcom.cli.internal.host.Outputs;

/** The picture or the text that the glass should show. It is read at once, so that a bad one is refused before any work is done. */
public final class Expectation {
    static final String TEXT = "txt";

    private final Host host;
    private final Pictures pictures;
    private final String name;
    private final Optional<Frame> dots;
    private final List<String> rows;

    public Expectation(Source source, Host host) {
        this.host = host;
        pictures = host.services().get(Pictures.class);
        name = source.name();
        boolean isText = Outputs.extension(name).equals(TEXT);
        dots = isText ? Optional.empty() : Optional.of(pictures.read(source));
        rows = isText ? pictures.readCharacters(source) : List.of();
    }

    boolean isText() {
        return dots.isEmpty();
    }

    /** Compares a screen with the picture, and on a mismatch draws the difference where asked or else where it can. */
    public Checks.Outcome judge(Screen screen, Optional<Output> difference) throws IOException {
        Optional<String> mismatch = dots.isPresent()
                ? pictures.compare(dots.get(), screen.frame())
                : pictures.compareCharacters(rows, screen);
        if (mismatch.isEmpty()) {
            return new Checks.Outcome("picture", Optional.empty());
        }
        String failure = "the screen is not " + name + ": " + mismatch.get();
        Optional<Output> output = dots.flatMap(expected -> difference.or(this::anyPlace));
        if (output.isPresent()) {
            pictures.writeDifference(dots.orElseThrow(), screen, output.get().stream());
            failure += "\nThe difference is drawn in " + output.get().name();
        }
        return new Checks.Outcome("picture", Optional.of(failure));
    }

    /** Claims a file beside the other outputs, or else in the working folder, or else in the temporary one. */
    private Optional<Output> anyPlace() {
        String stem = String.valueOf(Path.of(name).getFileName()).replaceFirst("\\.[^.]*$", "");
        List<Path> folders = new ArrayList<>(List.of(Path.of(""), Path.of(System.getProperty("java.io.tmpdir"))));
        host.outputs().firstFolder().ifPresent(folder -> folders.add(0, folder));
        for (Path folder : folders) {
            Path file = folder.resolve(stem + ".diff.png");
            for (int n = 2; host.outputs().isTaken(file); n++) {
                file = folder.resolve(stem + "-" + n + ".diff.png");
            }
            try {
                return Optional.of(host.outputs().claim(file.toString()));
            } catch (InputException unwritable) {
                // The next folder may do. If none does, the mismatch is still told.
            }
        }
        return Optional.empty();
    }
}
