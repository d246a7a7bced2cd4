package org.segcom.junit;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.MultipleFailuresError;
import org.segcom.api.SafeText;
import org.segcom.api.panel.PixelFormat;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Mask;
import org.segcom.api.picture.Mismatch;
import org.segcom.api.picture.Pictures;
import org.segcom.api.session.Screenshot;
import org.segcom.hostkit.PictureFormat;
import org.segcom.hostkit.ScreenChecker;
import org.segcom.hostkit.ScreenshotFolder;
import org.segcom.hostkit.StoredPicture;

/**
 * Turns comparisons of screens into JUnit's failures.
 *
 * @param failures the folder for the pictures of one test's failures
 * @param accept true to store a screen that differs, in place of failing
 * @param report takes what the user should know although it fails no test
 */
record Screenshots(Pictures pictures, Path failures, boolean accept, Consumer<String> report)
        implements ScreenChecker.Store {
    void check(Screen screen, Mask mask, Path picture) {
        if (PictureFormat.ofFile(picture.toString()).isEmpty()) {
            throw new IllegalArgumentException(
                    picture + ": the name of a picture must end in .png, .pbm, .ppm or .txt");
        }
        Optional<AssertionFailedError> failure = failure("The screen", screen, mask, List.of(picture));
        if (failure.isPresent()) {
            throw failure.get();
        }
    }

    void checkAll(List<Screenshot> screenshots, Mask mask, ScreenshotFolder folder) {
        if (screenshots.isEmpty()) {
            throw new AssertionFailedError("No screenshot was taken, so nothing was compared with " + folder.path());
        }
        List<Path> unused = new ArrayList<>(folder.pictures());
        List<AssertionFailedError> failed = new ArrayList<>();
        for (Screenshot screenshot : screenshots) {
            List<Path> stored = folder.picturesOf(screenshot);
            unused.removeAll(stored);
            failure("The screenshot " + screenshot.name(), screenshot.screen(), mask, stored)
                    .ifPresent(failed::add);
        }
        if (!unused.isEmpty()) {
            report.accept(SafeText.lines(ScreenshotFolder.describeUnused(unused).strip()));
        }
        if (!failed.isEmpty()) {
            throw new MultipleFailuresError("The screenshots do not match " + folder.path(), failed);
        }
    }

    void checkText(Screen screen, Mask mask, List<String> rows) {
        Optional<Mismatch> mismatch = pictures.expectCharacters(rows).compare(screen, mask);
        if (mismatch.isPresent()) {
            throw new AssertionFailedError(
                    "The screen shows other text: " + mismatch.get().description(),
                    lines(rows),
                    lines(screen.characters()));
        }
    }

    @Override
    public boolean accepts(Path picture) {
        return accept;
    }

    @Override
    public void replace(Path picture, byte[] content) throws IOException {
        Path target = picture.toAbsolutePath();
        Path partial = target.resolveSibling(".segcom-" + Long.toHexString(System.nanoTime()));
        Files.createDirectories(Objects.requireNonNull(target.getParent()));
        try {
            Files.move(Files.write(partial, content), target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    private Optional<AssertionFailedError> failure(String subject, Screen screen, Mask mask, List<Path> stored) {
        String name = String.valueOf(stored.get(0).getFileName());
        String stem = name.substring(0, name.lastIndexOf('.'));
        Path actual = failures.resolve(stem + ".actual.png").toAbsolutePath();
        Path difference = failures.resolve(stem + ScreenshotFolder.DIFFERENCE).toAbsolutePath();
        try {
            List<ScreenChecker.Result> results = new ScreenChecker(mask, this)
                    .check(
                            screen,
                            stored.stream()
                                    .map(path -> new StoredPicture(path, pictures))
                                    .toList());
            results.forEach(result -> result.caveat(screen).map(SafeText::lines).ifPresent(report));
            Files.deleteIfExists(actual);
            Files.deleteIfExists(difference);
            String message = results.stream()
                    .flatMap(result -> result.failure(subject).stream())
                    .collect(Collectors.joining("\n"));
            if (message.isEmpty()) {
                return Optional.empty();
            }
            ByteArrayOutputStream png = new ByteArrayOutputStream();
            pictures.writePng(screen, png);
            replace(actual, png.toByteArray());
            message += "\nThe screen: " + actual;
            Optional<Mismatch> mismatch = results.get(0).mismatch();
            if (mismatch.isPresent()) {
                png.reset();
                pictures.writeDifference(mismatch.get(), screen, png);
                replace(difference, png.toByteArray());
                message += "\nThe difference: " + difference;
            }
            message += "\nIf the screen is right, run again with -Dsegcom.accept=true.";
            // An IDE shows two monochrome frames side by side, as rows of # and dots.
            return Optional.of(
                    mismatch.isEmpty()
                                    || results.get(0).picture().isText()
                                    || screen.frame().format() != PixelFormat.MONO
                            ? new AssertionFailedError(message)
                            : new AssertionFailedError(message, mismatch.get().expected(), screen.frame()));
        } catch (IOException e) {
            throw new UncheckedIOException("A picture for " + stored.get(0) + " cannot be written", e);
        }
    }

    private static String lines(List<String> rows) {
        return rows.stream().map(String::stripTrailing).collect(Collectors.joining("\n"));
    }
}
