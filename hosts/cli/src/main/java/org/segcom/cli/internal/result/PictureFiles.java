package org.segcom.cli.internal.result;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.panel.Screen;
import org.segcom.api.picture.Mismatch;
import org.segcom.api.picture.Pictures;
import org.segcom.cli.internal.io.CommandFiles;
import org.segcom.cli.internal.io.Output;
import org.segcom.hostkit.ScreenChecker;
import org.segcom.hostkit.ScreenshotFolder;

/** Writes accepted pictures and difference pictures, as outputs of the command. */
record PictureFiles(CommandFiles files, Pictures pictures, boolean accept) implements ScreenChecker.Store {
    @Override
    public boolean accepts(Path picture) {
        return accept && files.mayReplace(picture);
    }

    @Override
    public void replace(Path picture, byte[] content) {
        files.replace(picture, content);
    }

    /**
     * Claims a file for the difference from a picture: in the first writable folder of the given one, that of the other
     * outputs, the working folder and the temporary one.
     */
    Optional<Output> differenceFile(Path picture, Optional<Path> folder) {
        String stem = String.valueOf(picture.getFileName()).replaceFirst("\\.[^.]*$", "");
        List<Path> folders = new ArrayList<>();
        Stream.of(folder, files.firstFolder()).flatMap(Optional::stream).forEach(folders::add);
        folders.addAll(List.of(Path.of(""), Path.of(System.getProperty("java.io.tmpdir"))));
        for (Path place : folders) {
            try {
                return Optional.of(files.claimFree(place, stem, ScreenshotFolder.DIFFERENCE));
            } catch (InputException unwritable) {
                // The next folder may do. If none does, the mismatch is still reported.
            }
        }
        return Optional.empty();
    }

    void drawDifference(Mismatch mismatch, Screen screen, Output file) throws IOException {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        pictures.writeDifference(mismatch, screen, png);
        file.writeAll(png.toByteArray());
    }
}
