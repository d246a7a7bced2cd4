package org.segcom.launcher.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.segcom.api.SafeText;

/**
 * One line of the list of what a user has installed.
 *
 * @param file the name of its jar
 * @param name the bundle's symbolic name
 * @param requested false if it is there only because another needs it
 * @param provides what it registered when it was tried, each as a kind and an id, such as {@code chip ks0108}
 */
public record InstalledPlugin(String file, String name, String version, boolean requested, List<String> provides) {
    private static final String REQUESTED = "requested";
    private static final String NEEDED = "needed";
    private static final int FIXED_CELLS = 4;

    public InstalledPlugin {
        provides = List.copyOf(provides);
    }

    /** Reads a line; empty if it is not one that {@link #line} writes. */
    static Optional<InstalledPlugin> parse(String line) {
        List<String> cells = List.of(line.split("\t", -1));
        if (cells.size() < FIXED_CELLS
                || !cells.get(0).matches("[\\w.-]+\\.jar")
                || !List.of(REQUESTED, NEEDED).contains(cells.get(3))) {
            return Optional.empty();
        }
        return Optional.of(new InstalledPlugin(
                cells.get(0),
                cells.get(1),
                cells.get(2),
                cells.get(3).equals(REQUESTED),
                cells.subList(FIXED_CELLS, cells.size())));
    }

    public String line() {
        List<String> cells = new ArrayList<>(List.of(file, name, version, requested ? REQUESTED : NEEDED));
        cells.addAll(provides);
        cells.replaceAll(SafeText::line);
        return String.join("\t", cells);
    }
}
