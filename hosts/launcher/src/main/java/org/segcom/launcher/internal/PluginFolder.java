package org.segcom.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.segcom.api.InputException;

/**
 * The plug-ins that a user has installed: jars that never change, and a list of those that count. Replacing the list is
 * one step, so a run sees all of a change or none of it, and needs no lock.
 */
public record PluginFolder(Path path) {
    /** The first line of the list. */
    public static final String HEADER = "# What 'segcom install' has installed. Format 1.";

    public Path list() {
        return path.resolve("installed.tsv");
    }

    public Path jars() {
        return path.resolve("bundles");
    }

    public Path jarOf(InstalledPlugin plugin) {
        return jars().resolve(plugin.file());
    }

    /**
     * Returns what is installed, oldest first.
     *
     * @throws InputException if the list is damaged
     */
    public List<InstalledPlugin> read() {
        if (!Files.exists(list())) {
            return List.of();
        }
        List<String> lines;
        try {
            lines = Files.readAllLines(list());
        } catch (IOException e) {
            throw new InputException(list() + ": cannot be read: " + InputException.reason(e), e);
        }
        if (lines.isEmpty() || !lines.get(0).equals(HEADER)) {
            throw damagedAt(1);
        }
        List<InstalledPlugin> plugins = new ArrayList<>();
        for (String line : lines.subList(1, lines.size())) {
            plugins.add(InstalledPlugin.parse(line).orElseThrow(() -> damagedAt(plugins.size() + 2)));
        }
        return plugins;
    }

    private InputException damagedAt(int line) {
        return new InputException(
                list().toString(),
                "line " + line,
                "the list of plug-ins is damaged, or from a newer segcom; delete it, and install them again");
    }
}
