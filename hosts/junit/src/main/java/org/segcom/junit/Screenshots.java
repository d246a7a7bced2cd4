package org.segcom.junit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.opentest4j.AssertionFailedError;
import org.segcom.api.capture.Source;
import org.segcom.api.panel.Frame;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Pictures;

/**
 * Compares screens with stored pictures.
 *
 * @param failures the folder for the pictures of one test's failures
 * @param accept true to store a screen that differs, in place of failing
 */
record Screenshots(Pictures pictures, Path failures, boolean accept) {
    private static final String HOW_TO_ACCEPT = "If the screen is right, run again with -Dsegcom.accept=true.";

    private interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    void check(Screen screen, Path picture) {
        String name = String.valueOf(picture.getFileName());
        boolean pbm = name.toLowerCase(Locale.ROOT).endsWith(".pbm");
        if (!pbm && !name.toLowerCase(Locale.ROOT).endsWith(".png")) {
            throw new IllegalArgumentException(picture + ": the name of a picture must end in .pbm or .png");
        }
        Optional<Frame> expected =
                Optional.of(picture).filter(Files::exists).map(Source::of).map(pictures::read);
        if (expected.equals(Optional.of(screen.frame()))) {
            return;
        }
        if (accept) {
            write(picture, pbm ? out -> pictures.writePbm(screen.frame(), out) : out -> pictures.writePng(screen, out));
            return;
        }

        String stem = name.substring(0, name.lastIndexOf('.'));
        Path actual = write(failures.resolve(stem + ".actual.png"), out -> pictures.writePng(screen, out));
        if (expected.isEmpty()) {
            throw new AssertionFailedError(
                    "There is no picture " + picture + ".\nThe screen: " + actual + "\n" + HOW_TO_ACCEPT);
        }
        Frame frame = expected.get();
        String message = "The screen does not match " + picture + ": "
                + pictures.compare(frame, screen.frame()).orElseThrow() + "\nThe screen: " + actual + "\n";
        if (frame.width() == screen.frame().width()
                && frame.height() == screen.frame().height()) {
            message += "The difference: "
                    + write(failures.resolve(stem + ".diff.png"), out -> pictures.writeDifference(frame, screen, out))
                    + "\n";
        }
        // An IDE shows these two side by side, as rows of # and dots.
        throw new AssertionFailedError(message + HOW_TO_ACCEPT, frame, screen.frame());
    }

    /** Writes a file whole or not at all, and returns its absolute path. */
    private static Path write(Path file, Content content) {
        Path target = file.toAbsolutePath();
        Path partial = target.resolveSibling("." + target.getFileName() + "." + Long.toHexString(System.nanoTime()));
        try {
            Files.createDirectories(Objects.requireNonNull(target.getParent()));
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            content.writeTo(bytes);
            try {
                return Files.move(Files.write(partial, bytes.toByteArray()), target, StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(partial);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(target + " cannot be written", e);
        }
    }
}
