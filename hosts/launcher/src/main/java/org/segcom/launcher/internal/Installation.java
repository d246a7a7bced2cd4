package org.segcom.launcher.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;

/**
 * Where the {@code segcom} command finds its bundles. Programs that embed segcom have the class path instead.
 *
 * @param home the folder of the built-in ones
 * @param plugins those that the user has installed
 */
public record Installation(Path home, PluginFolder plugins) {
    static Installation ofThisProcess() {
        return new Installation(
                Path.of(System.getProperty("segcom.home", ".")),
                new PluginFolder(
                        dataHome(System.getenv(), System.getProperties()).resolve("segcom")));
    }

    /** Returns the folder in which the platform's programs keep a user's data. */
    static Path dataHome(Map<String, String> environment, Properties system) {
        Path named = Path.of(environment.getOrDefault("XDG_DATA_HOME", ""));
        // The XDG Base Directory Specification has a relative path ignored.
        if (named.isAbsolute()) {
            return named;
        }
        String platform = system.getProperty("os.name", "");
        String user = system.getProperty("user.home", "");
        if (platform.startsWith("Windows")) {
            String local = environment.getOrDefault("LOCALAPPDATA", "");
            return local.isEmpty() ? Path.of(user, "AppData", "Local") : Path.of(local);
        }
        String home = environment.getOrDefault("HOME", "");
        return Path.of(home.isEmpty() ? user : home)
                .resolve(platform.startsWith("Mac") ? "Library/Application Support" : ".local/share");
    }

    /** Returns the bundles of an installation. */
    public static List<BundleFile> builtIn(Path home) {
        return BundleFile.in(home.resolve("lib"), home.resolve("bundles"));
    }
}
