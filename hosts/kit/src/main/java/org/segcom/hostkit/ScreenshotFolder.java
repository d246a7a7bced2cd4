package org.segcom.hostkit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.segcom.api.InputException;
import org.segcom.api.SafeText;
import org.segcom.api.session.Screenshot;

/** The pictures in a folder of screenshots, by name, as they were when it was listed. */
public final class ScreenshotFolder {
    /** Ends the name of a difference picture, which is never an expected one. */
    public static final String DIFFERENCE = ".diff.png";

    private final Path folder;
    private final Map<String, List<Path>> byName = new TreeMap<>();

    /**
     * Lists a folder, which need not exist.
     *
     * @throws InputException if it is no folder, or cannot be listed
     */
    public ScreenshotFolder(Path folder) {
        this.folder = folder;
        if (Files.notExists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + ": screenshots need a folder, and this is none");
        }
        try (Stream<Path> files = Files.list(folder)) {
            files.sorted().forEach(this::add);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot list the folder: " + InputException.reason(e), e);
        }
    }

    public Path path() {
        return folder;
    }

    /** Returns every picture, but no difference picture. */
    public List<Path> pictures() {
        return byName.values().stream().flatMap(List::stream).toList();
    }

    /**
     * Returns the pictures of a screenshot; or if it has none, the PNG that it would get.
     *
     * @throws InputException if the name is that of a difference picture, or no file can have it here
     */
    public List<Path> picturesOf(Screenshot screenshot) {
        String name = screenshot.name();
        Screenshot.problemWithName(name).ifPresent(problem -> {
            throw new InputException(problem);
        });
        String png = name + "." + PictureFormat.PNG.extension();
        if (Screenshot.key(png).endsWith(DIFFERENCE)) {
            throw new InputException("the screenshot " + SafeText.quote(name) + " needs another name, since files that"
                    + " end in " + DIFFERENCE + " are difference pictures");
        }
        return List.copyOf(byName.getOrDefault(name, List.of(folder.resolve(OptionValues.path(png)))));
    }

    /** Returns a line for each picture that was not compared. */
    public static String describeUnused(List<Path> pictures) {
        return pictures.stream()
                .map(picture -> picture + " was not compared: no screenshot of this run has its name.\n")
                .collect(Collectors.joining());
    }

    private void add(Path file) {
        String name = String.valueOf(file.getFileName());
        if (PictureFormat.ofFile(name).isPresent() && !name.endsWith(DIFFERENCE)) {
            byName.computeIfAbsent(name.substring(0, name.lastIndexOf('.')), first -> new ArrayList<>())
                    .add(file);
        }
    }
}
